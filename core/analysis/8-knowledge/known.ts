// All that is known from outside the finds, as one list of statements.
import type { Settings } from '../../model/choices/settings';
import type { Project } from '../../model/project';
import type { Guidance, Piece } from '../../model/results/guidance';
import { hintsOn, holdsPhases, phasesOf } from '../../selection/knowledge';
import type { EngineInput } from '../1-input/input';
import { hintStatement, phaseStatements, relationStatement, type Statement } from '../guide/statements';

/** Known dates that can give no years guide the order as phases. */
export function statementsOf(project: Project, input: EngineInput, { fitDates }: Settings): Statement[] {
  const { objects, attributes, precedence } = input;
  const asPhases = fitDates && holdsPhases(project);
  return [
    ...hintsOn(project, attributes).map(({ line, end }) => hintStatement('attribute', line, end)),
    ...hintsOn(project, objects).map(({ line, end }) => hintStatement('object', line, end)),
    ...(asPhases ? phaseStatements(phasesOf(project, objects)) : []),
    ...precedence.pairs.map(relationStatement),
  ];
}

export function pieceOf({ objects, attributes }: EngineInput, { kind, about, lines }: Statement): Piece {
  return { kind, ids: lines.map((line) => (about === 'attribute' ? attributes : objects)[line].id) };
}

/** Those of the statements that moved the order of a run. */
export function followedIn(guidance: Guidance | null, input: EngineInput, statements: Statement[]): Statement[] {
  if (!guidance?.moved) return [];
  const contradicted = new Set(guidance.contradicted.map(({ kind, ids }) => [kind, ...ids].join()));
  return statements.filter((statement) => {
    const { kind, ids } = pieceOf(input, statement);
    return !guidance.passedOver.includes(kind) && !contradicted.has([kind, ...ids].join());
  });
}
