export type ProjectResult = never;
