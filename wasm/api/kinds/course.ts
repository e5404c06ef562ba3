export const courseKinds = {};
