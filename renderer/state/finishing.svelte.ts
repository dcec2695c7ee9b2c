/** The question outlasts the list of analyses, which closes as the dialog opens. */
export const finishing = $state({ asked: false });
