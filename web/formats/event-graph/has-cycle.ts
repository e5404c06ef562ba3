interface Event {
  waitsFor: number;
  next: Event[];
}

/** Whether these arrows, given by the names of their ends, close a cycle. */
export function hasCycle(arrows: readonly (readonly [from: string, to: string])[]): boolean {
  const events = new Map<string, Event>(arrows.flat().map((id) => [id, { waitsFor: 0, next: [] }]));
  for (const [from, to] of arrows) {
    const end = events.get(to) as Event;
    events.get(from)?.next.push(end);
    end.waitsFor++;
  }
  const free = [...events.values()].filter(({ waitsFor }) => waitsFor === 0);
  for (const { next } of free) for (const end of next) if (--end.waitsFor === 0) free.push(end);
  return free.length < events.size;
}
