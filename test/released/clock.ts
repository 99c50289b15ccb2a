/** Moves a little at each reading, and not with real time, so that nothing expires on a slow machine. */
export function tickingClock(start) {
  let time = start.getTime()
  return {
    now() {
      time += 1
      return new Date(time)
    },
    advance(seconds) {
      time += seconds * 1000
    },
  }
}
