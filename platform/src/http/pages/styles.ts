export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #f5f6fa; --glow: #e4e6ff; --card: #fff; --sunken: #f6f7fb; --line: #e2e4ec; --field: #8b90a3;
  --text: #151827; --muted: #5a6076; --accent: #4a43d6; --accent-hover: #3b35b8; --on-accent: #fff;
  --link: #4a43d6; --tint: #ecebfd; --danger: #a8201a; --danger-tint: #fdeeed;
  --shadow: 0 1px 2px #1518270d, 0 12px 40px -12px #15182726; --radius: 10px;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0c0e16; --glow: #1b1b45; --card: #161925; --sunken: #10121c; --line: #2a2e40; --field: #676d85;
    --text: #eef0f7; --muted: #a3a9bd; --accent: #5f58ea; --accent-hover: #524bdc;
    --link: #aaa6ff; --tint: #26264f; --danger: #ffa8a2; --danger-tint: #3a1a1c; --shadow: 0 12px 40px -12px #000;
  }
}
* { box-sizing: border-box; }
body {
  margin: 0; min-height: 100vh; padding: clamp(24px, 11vh, 120px) 16px 32px; color: var(--text);
  background: radial-gradient(60rem 26rem at 50% -8rem, var(--glow), transparent) no-repeat var(--page);
  font: 15px/1.5 Inter, ui-sans-serif, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
  overflow-wrap: anywhere; -webkit-font-smoothing: antialiased;
}
header, main, footer { max-width: 420px; margin: 0 auto; }
.wide header, .wide main { max-width: 720px; }
header { display: flex; gap: 10px; align-items: center; justify-content: center; margin-bottom: 24px; font-size: 17px; font-weight: 600; }
main { padding: clamp(22px, 6vw, 36px); background: var(--card); border: 1px solid var(--line); border-radius: 16px; box-shadow: var(--shadow); }
main > :last-child { margin-bottom: 0; }
footer { margin-top: 20px; color: var(--muted); font-size: 13px; text-align: center; }
h1 { margin: 0 0 6px; font-size: 22px; line-height: 1.3; font-weight: 650; letter-spacing: -.015em; }
h2 { margin: 26px 0 6px; font-size: 15px; font-weight: 650; }
p { margin: 0 0 16px; }
a { color: var(--link); text-underline-offset: 2px; }
code, pre { font: 13px/1.6 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
pre { margin: 0 0 16px; padding: 14px; white-space: pre-wrap; background: var(--sunken); border: 1px solid var(--line); border-radius: var(--radius); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
.lead { margin-bottom: 22px; color: var(--muted); }
.lead strong { color: var(--text); font-weight: 600; }
.note { margin: 16px 0 0; color: var(--muted); font-size: 13px; text-align: center; }
.mark, .avatar, .symbol { display: grid; flex: none; place-items: center; font-weight: 650; }
.mark { width: 32px; height: 32px; border-radius: 9px; background: var(--accent); color: var(--on-accent); }
.avatar { width: 36px; height: 36px; border-radius: 50%; background: var(--tint); color: var(--link); }
.symbol { width: 44px; height: 44px; margin-bottom: 16px; border-radius: 50%; background: var(--tint); color: var(--link); }
.symbol.bad { background: var(--danger-tint); color: var(--danger); }
svg { flex: none; width: 20px; height: 20px; fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round; }
label { display: block; margin-bottom: 6px; font-size: 14px; font-weight: 550; }
input, button { width: 100%; min-height: 44px; border-radius: var(--radius); font: inherit; }
input { margin-bottom: 16px; padding: 0 12px; font-size: 16px; color: inherit; background: var(--card); border: 1px solid var(--field); }
input:focus-visible { outline-offset: -1px; }
button { padding: 0 14px; font-weight: 600; color: var(--on-accent); background: var(--accent); border: 1px solid transparent; cursor: pointer; transition: background .12s; }
button:hover { background: var(--accent-hover); }
button.plain { color: var(--text); background: var(--card); border-color: var(--field); }
button.plain:hover { background: var(--sunken); }
form[aria-busy] button { opacity: .65; cursor: progress; }
.buttons { display: flex; gap: 10px; margin-top: 6px; }
.alert { display: flex; gap: 10px; margin-bottom: 18px; padding: 12px; font-size: 14px; color: var(--danger); background: var(--danger-tint); border-radius: var(--radius); }
.account { display: flex; gap: 12px; align-items: center; margin-bottom: 20px; padding: 10px 12px; background: var(--sunken); border: 1px solid var(--line); border-radius: var(--radius); }
.account div { flex: 1; min-width: 0; }
.account a { flex: none; font-size: 13px; }
.account b, .list b { display: block; font-weight: 550; }
small { display: block; color: var(--muted); font-size: 13px; }
.list { margin: 0 0 20px; padding: 0; list-style: none; }
.list li { display: flex; gap: 12px; padding: 10px 0; border-top: 1px solid var(--line); }
.list li:first-child { border: 0; }
.list svg { margin-top: 1px; color: var(--link); }
.facts { display: grid; grid-template-columns: max-content 1fr; gap: 6px 16px; margin: 0 0 16px; padding: 14px; font-size: 13px; background: var(--sunken); border: 1px solid var(--line); border-radius: var(--radius); }
.facts dt { color: var(--muted); }
.facts dd { margin: 0; }
`
