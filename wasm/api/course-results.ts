export type EquationResult = never;
export type EigenResult = never;
export type ExpressionResult = never;
