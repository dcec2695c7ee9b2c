// ESLint sees one file at a time. This follows imports from file to file, those of types and of components too.
export default {
  forbidden: [{ name: 'import-circle', severity: 'error', from: {}, to: { circular: true } }],
  options: {
    exclude: '^(dist|release|test-results|\\.cache)/|node_modules',
    tsPreCompilationDeps: true,
  },
};
