import { ACCOUNT_STYLES } from './account/styles.ts'
import { CONTROL_STYLES } from './control-styles.ts'

const PAGE_STYLES = `
:root {
  color-scheme: light dark;
  --page: #f5f6fa; --glow: #e4e6ff; --card: #fff; --sunken: #f6f7fb; --line: #e2e4ec; --control: #cdd1de; --field: #8b90a3;
  --text: #151827; --muted: #5a6076; --accent: #4a43d6; --accent-hover: #3b35b8; --on-accent: #fff;
  --link: #4a43d6; --tint: #ecebfd; --danger: #a8201a; --danger-tint: #fdeeed;
  --shadow: 0 1px 2px #1518270d, 0 12px 40px -12px #15182726; --lift: 0 1px 2px #15182712; --radius: 9px;
  --inset: clamp(20px, 6vw, 36px);
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0c0e16; --glow: #1b1b45; --card: #161925; --sunken: #10121c; --line: #2a2e40; --control: #3b4058; --field: #676d85;
    --text: #eef0f7; --muted: #a3a9bd; --accent: #5f58ea; --accent-hover: #524bdc;
    --link: #aaa6ff; --tint: #26264f; --danger: #ffa8a2; --danger-tint: #3a1a1c; --shadow: 0 12px 40px -12px #000;
  }
}
* { box-sizing: border-box; }
body {
  margin: 0; min-height: 100vh; padding: clamp(24px, min(9vh, 9vw), 96px) 16px 32px; color: var(--text);
  background: radial-gradient(60rem 26rem at 50% -8rem, var(--glow), transparent) no-repeat var(--page);
  font: 15px/1.5 Inter, ui-sans-serif, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
  overflow-wrap: anywhere; -webkit-font-smoothing: antialiased;
}
header, main, footer { max-width: 420px; margin: 0 auto; }
.wide header, .wide main { max-width: 720px; }
header { display: flex; gap: 10px; align-items: center; justify-content: center; margin-bottom: 24px; font-size: 17px; line-height: 1.3; font-weight: 600; }
main { position: relative; overflow: hidden; padding: var(--inset); background: var(--card); border: 1px solid var(--line); border-radius: 16px; box-shadow: var(--shadow); }
main > :last-child, .notice:last-child > :last-child { margin-bottom: 0; }
footer { display: flex; gap: 6px; align-items: center; justify-content: center; margin-top: 20px; color: var(--muted); font-size: 13px; }
footer svg { width: 14px; height: 14px; }
h1 { margin: 0 0 6px; font-size: 21px; line-height: 1.3; font-weight: 650; letter-spacing: -.02em; }
.narrow :is(h1, .lead) { text-align: center; text-wrap: balance; }
h2 { display: flex; gap: 10px; align-items: center; margin: 28px 0 6px; font-size: 16px; font-weight: 650; scroll-margin-top: 16px; }
h2.caption { margin: 0 0 6px; color: var(--muted); font-size: 13px; font-weight: 550; }
p { margin: 0 0 16px; }
p, small, .alert { text-wrap: pretty; }
a { color: var(--link); text-underline-offset: 2px; }
:is(a:has(code), a.alone):not(:hover) { text-decoration: none; }
a.alone, .note a { font-weight: 500; }
code, pre { font: 13px/1.6 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
pre { margin: 0 0 16px; padding: 14px; white-space: pre-wrap; background: var(--sunken); border: 1px solid var(--line); border-radius: var(--radius); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
.lead { margin-bottom: 24px; color: var(--muted); font-size: 14px; }
.lead strong { color: var(--text); font-weight: 600; }
.note { margin: 16px 0 0; color: var(--muted); font-size: 13px; text-align: center; }
.note.foot { margin: 28px calc(var(--inset) * -1) calc(var(--inset) * -1); padding: 15px var(--inset); background: var(--sunken); border-top: 1px solid var(--line); text-wrap: balance; }
.clamp { display: -webkit-box; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 2; }
.mark, .avatar, .symbol { display: grid; flex: none; place-items: center; font-weight: 650; }
.mark { width: 32px; height: 32px; border-radius: 9px; background: var(--accent); color: var(--on-accent); }
.avatar { width: 36px; height: 36px; border-radius: 50%; background: var(--tint); color: var(--link); }
.symbol { width: 48px; height: 48px; margin: 0 auto 16px; border-radius: 50%; background: var(--tint); color: var(--link); }
.symbol svg { width: 24px; height: 24px; }
.symbol.bad { background: var(--danger-tint); color: var(--danger); }
svg { flex: none; width: 20px; height: 20px; fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round; }
svg.provider { padding: 1px; fill: currentColor; stroke: none; }
.busy, .busy button { cursor: progress; }
.busy main::before { content: ''; position: absolute; inset: 0 0 auto; height: 3px; background: linear-gradient(90deg, transparent, var(--link), transparent); }
@keyframes sweep { from { translate: -100%; } to { translate: 100%; } }
@media (prefers-reduced-motion: no-preference) {
  button, .button { transition: background .12s; }
  .busy main::before { animation: sweep 1.1s linear infinite; }
}
.alert { display: flex; gap: 10px; margin-bottom: 18px; padding: 12px; font-size: 14px; color: var(--danger); background: var(--danger-tint); border-radius: var(--radius); }
.account { display: flex; gap: 12px; align-items: center; margin-bottom: 20px; padding: 10px 12px; background: var(--sunken); border: 1px solid var(--line); border-radius: var(--radius); }
.account div, .list div { flex: 1; min-width: 0; font-size: 14px; }
.account > a { flex: none; font-size: 13px; }
b { font-weight: 550; }
small { display: block; color: var(--muted); font-size: 13px; }
.list { margin: 0 0 20px; padding: 0; list-style: none; }
.list li { display: flex; gap: 12px; padding: 9px 0; border-top: 1px solid var(--line); }
.list svg { margin-top: 1px; color: var(--link); }
.facts { margin: 0 0 16px; padding: 4px 12px 12px; font-size: 13px; background: var(--sunken); border: 1px solid var(--line); border-radius: var(--radius); }
summary { color: var(--muted); font-size: 13px; font-weight: 550; text-align: center; cursor: pointer; }
:is(.buttons, .note) + details { margin-top: 20px; }
details .facts { margin: 10px 0 0; }
.facts dt { margin-top: 8px; color: var(--muted); font-size: 12px; }
.facts dd { margin: 0; }
.facts code { font-size: 12px; letter-spacing: -.02em; }
.logo { flex: none; max-width: 140px; height: 36px; object-fit: contain; }
.alert.good { color: var(--text); background: var(--tint); }
.alert.good svg { color: var(--link); }
.note + .note:not(.foot) { margin-top: 8px; }
.scan { display: block; width: 196px; margin: 0 auto 12px; }
.qr { display: block; width: 196px; height: 196px; background: #fff; border: 1px solid var(--line); border-radius: var(--radius); fill: #000; stroke: none; shape-rendering: crispEdges; }
.key { margin-bottom: 20px; text-align: center; }
.key code { display: block; max-width: 21ch; margin: 2px auto 0; overflow-wrap: normal; user-select: all; }
.codes { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 4px 8px; margin: 0 0 12px; padding: 14px 10px; list-style: none; text-align: center; background: var(--sunken); border: 1px solid var(--line); border-radius: var(--radius); }
.codes code { font-size: 12.5px; }
.user-code { margin-bottom: 20px; font: 600 26px/1.2 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; letter-spacing: .12em; text-align: center; }
.trail { margin-bottom: 12px; color: var(--muted); font-size: 13px; }
.status { flex: none; color: var(--muted); }
.tags { display: flex; flex-wrap: wrap; gap: 8px; margin: 14px 0 0; font-size: 13px; }
.tags > * { padding: 4px 12px; background: var(--sunken); border: 1px solid var(--line); border-radius: 16px; text-decoration: none; }
.tags span { color: var(--muted); }
.tags code { color: var(--text); }
.tags a:hover { border-color: var(--link); }
`

export const STYLES = PAGE_STYLES + CONTROL_STYLES + ACCOUNT_STYLES
