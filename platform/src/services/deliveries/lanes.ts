// A lane is a tenant's deliveries to one place. Its name says which kind of job sends them, and each kind has
// places of its own in a worker, so that slow endpoints wait for each other and nothing else waits for them.

const SLOW = 'slow-'

export const slowLane = (lane: string) => (lane.startsWith(SLOW) ? lane : SLOW + lane)

export function jobOfLane(lane: string) {
  if (lane === 'mail') return 'mail'
  return lane.startsWith(SLOW) ? 'deliver-slow' : 'deliver'
}
