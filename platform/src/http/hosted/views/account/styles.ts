// On a phone, a name that needs the whole width sends its button to the next line.
export const ACCOUNT_STYLES = `
.wide main:has(section) { max-width: 880px; }
main:has(section) > .account { margin-bottom: 28px; }
section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px 40px; padding: 24px 0; border-top: 1px solid var(--line); }
section:last-of-type { padding-bottom: 0; }
section h2 { margin: 0 0 2px; font-size: 15px; font-weight: 600; }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 200px), 1fr)); column-gap: 12px; }
.columns > :first-child { grid-column: 1 / -1; }
.rows { margin: -10px 0; }
.rows li { align-items: center; padding: 10px 0; }
.rows li:first-child { border-top: 0; }
.rows li > svg { margin: 0; color: var(--muted); }
.rows svg.provider { color: var(--text); }
.rows .controls { display: flex; flex: none; flex-wrap: wrap; gap: 6px; justify-content: flex-end; }
.badge { display: inline-block; padding: 1px 8px; color: var(--link); background: var(--tint); border-radius: 6px; font-size: 12px; font-weight: 550; }
.empty { margin: 0; padding: 14px; color: var(--muted); font-size: 14px; border: 1px dashed var(--control); border-radius: var(--radius); }
.actions { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; }
.actions:not(:first-child):has(*) { margin-top: 16px; }
@media (min-width: 760px) {
  section { grid-template-columns: 220px minmax(0, 1fr); }
}
@media (max-width: 480px) {
  .rows li, .account { position: relative; flex-wrap: wrap; gap: 8px; }
  .rows li { padding-left: 30px; }
  .rows li > svg { position: absolute; top: 11px; left: 0; }
  .account { min-height: 58px; padding-left: 58px; }
  .account .avatar { position: absolute; top: 12px; left: 12px; }
  .rows li > div:not(.controls), .account div { flex: 1 1 auto; }
  .rows small { min-width: 130px; contain: inline-size; }
  .rows small > span { display: block; }
  .rows small > .dot { display: none; }
  .rows :is(button, .button).small, .account button.small { padding-inline: 9px; }
}
`
