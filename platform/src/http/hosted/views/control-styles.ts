export const CONTROL_STYLES = `
label { display: block; margin-bottom: 6px; font-size: 14px; font-weight: 550; }
input, button, .button { width: 100%; min-height: 42px; border-radius: var(--radius); font: inherit; }
input { display: block; padding: 0 12px; font-size: 16px; color: inherit; background: var(--card); border: 1px solid var(--field); }
input:focus-visible { outline-offset: -1px; box-shadow: 0 0 0 4px var(--tint); }
input[hidden] { display: none; }
input.code { font-size: 20px; font-variant-numeric: tabular-nums; letter-spacing: .25em; text-align: center; }
.field { display: grid; grid-template-columns: minmax(0, 1fr) auto; margin-bottom: 16px; }
.field > :is(a, button) { grid-area: 1 / 2; padding: 1px 0 0; font-size: 13px; }
.field > button, .field > button:hover { align-self: start; min-height: 0; color: var(--link); background: none; border: 0; border-radius: 0; box-shadow: none; font-weight: 500; }
.field > button:hover { text-decoration: underline; }
.entry, .hint { grid-column: 1 / -1; }
.entry { position: relative; }
.hint { margin-top: 6px; font-size: 12.5px; }
button, .button { display: flex; gap: 10px; align-items: center; justify-content: center; padding: 6px 12px; text-align: center; text-decoration: none; font-size: 14px; font-weight: 570; color: var(--on-accent); background: var(--accent); border: 1px solid transparent; box-shadow: var(--lift), inset 0 1px #ffffff24; cursor: pointer; }
button:hover, .button:hover { background: var(--accent-hover); }
button.danger { color: #fff; background: #b3261e; }
button.danger:hover { background: #921d17; }
:is(button, .button).plain { color: var(--text); background: var(--card); border-color: var(--control); box-shadow: var(--lift); font-weight: 520; }
:is(button, .button).plain:hover, button.quiet:hover { background: var(--sunken); }
:is(button, .button).small { flex: none; width: auto; min-height: 34px; padding: 4px 12px; font-size: 13px; border-radius: 8px; }
.button.plain.danger { color: var(--danger); }
button.quiet { margin-top: 8px; color: var(--link); background: none; box-shadow: none; font-weight: 500; }
.entry button.quiet { position: absolute; inset: 4px 4px 4px auto; width: auto; min-height: 0; margin: 0; padding: 0 10px; color: var(--muted); font-size: 13px; border-radius: 6px; }
.scripts .entry:has(button) input { padding-right: 68px; }
::-ms-reveal { display: none; }
.buttons { display: flex; flex-wrap: wrap; gap: 10px; margin-top: 22px; }
.buttons > * { flex: 1 0 0; min-width: max-content; }
.buttons > .button:only-child { min-width: 0; }
.buttons.tools { margin: 0 0 20px; }
.buttons.tools > * { flex: 1 0 0; }
.or { display: flex; gap: 12px; align-items: center; margin: 18px 0; color: var(--muted); font-size: 13px; }
.or::before, .or::after { content: ''; flex: 1; border-top: 1px solid var(--line); }
.stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; }
.failure { margin: 0; color: var(--danger); font-size: 13px; text-align: center; }
.failure:not(:empty) { margin-top: 8px; }
body:not(.scripts) .with-scripts, body:not(.passkeys) .with-passkeys, .passkeys .without-passkeys { display: none; }
`
