/** The start of a plan that has not said when it starts, by the user's own clock. */
export function nextMonday(): string {
  const today = new Date();
  const date = today.getDate() + 7 - ((today.getDay() + 6) % 7);
  return new Date(Date.UTC(today.getFullYear(), today.getMonth(), date)).toISOString().slice(0, 10);
}
