// How large and how hard an exercise is, and what kind of answer it has.

export const sizes = [2, 3, 4, 5] as const;

// A code holds positions in these two lists, so they may only grow at the end.
export const difficulties = ["easy", "medium", "hard"] as const;

export const outcomes = ["plain", "ties", "infeasible", "unbounded", "mixed"] as const;

export type Difficulty = (typeof difficulties)[number];

export type Outcome = (typeof outcomes)[number];

export interface Level {
  size: number;
  difficulty: Difficulty;
  outcome: Outcome;
}

export const difficultyNames: Record<Difficulty, string> = { easy: "Easy", medium: "Medium", hard: "Hard" };
