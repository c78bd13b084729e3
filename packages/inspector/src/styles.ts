/** Where a target must be 44 pixels high, for a fingertip. */
export const TOUCH = '(max-width: 600px), (pointer: coarse)';

export const STYLES = `
:host { display: contents; }
* { box-sizing: border-box; }
[hidden], [role=alert]:empty { display: none !important; }
.panel { --back: #fff; --soft: #f3f4f6; --line: #cdd1d8; --text: #1b1f27; --dim: #555d6b; --accent: #0b5cad; --bad: #b3261e;
  all: initial; color-scheme: light; box-sizing: border-box; display: flex; flex-direction: column; height: 100%; min-height: 420px;
  max-height: 100dvh; font: 14px/1.4 system-ui, sans-serif; color: var(--text); background: var(--back); border: 1px solid var(--line); }
@media (prefers-color-scheme: dark) { .panel { color-scheme: dark; --back: #15181e; --soft: #21262f; --line: #414957;
  --text: #e8eaee; --dim: #a8b0bd; --accent: #82b8f5; --bad: #ff9d94; } }
.docked { position: fixed; inset: auto 0 0; height: 65dvh; min-height: 0; z-index: 2147483647; box-shadow: 0 -4px 24px #0003; }
h2, h3, p { margin: 0; overflow-wrap: anywhere; } h2, h3 { font-size: 15px; } h2 { flex: 1; }
.bar { display: flex; flex-wrap: wrap; gap: 8px; align-items: end; }
.top { padding: 8px 12px; background: var(--soft); align-items: center; border-bottom: 1px solid var(--line); }
.top label { flex-direction: row; align-items: center; gap: 8px; }
.strip { padding: 8px 12px; border-bottom: 1px solid var(--line); align-items: center; } [aria-disabled] { opacity: .5; cursor: progress; }
.bar > .note { align-self: center; }
.view { padding: 12px; overflow: auto; }
.fill, .view { display: flex; flex-direction: column; gap: 8px; flex: 1; min-height: 0; }
label { display: flex; flex-direction: column; gap: 2px; color: var(--dim); min-width: 0; }
form label:first-child { flex: 1 1 260px; }
button, input, select, textarea { font: inherit; color: var(--text); background: var(--back); border: 1px solid var(--line);
  border-radius: 6px; padding: 5px 10px; min-height: 34px; max-width: 100%; }
button, summary, .rows { cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
.primary, [aria-pressed=true] { background: var(--accent); border-color: var(--accent); color: var(--back); }
.danger { color: var(--bad); margin-left: auto; } .note { color: var(--dim); }
[role=alert] { color: var(--bad); border-left: 3px solid; padding: 4px 8px; }
textarea, pre, [role=gridcell] { font-family: ui-monospace, monospace; font-size: 13px; }
pre { white-space: pre-wrap; } pre, li, td, summary { overflow-wrap: anywhere; } summary { padding: 4px 0; }
[role=grid] { flex: 1 1 0; min-height: 128px; overflow: auto; overflow-anchor: none; border: 1px solid var(--line); border-radius: 6px; }
.head, .rows { min-width: calc(var(--columns) * 130px); } .rows { overflow: clip; }
[role=row] { display: grid; grid-template-columns: repeat(var(--columns), minmax(0, 1fr)); height: var(--row);
  line-height: calc(var(--row) - 1px); border-bottom: 1px solid var(--line); }
[role=row] > * { padding: 0 8px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.head { position: sticky; top: 0; z-index: 1; font-weight: 600; } .head, [role=row]:hover { background: var(--soft); }
:focus > .rows [aria-selected=true] { background: var(--soft); box-shadow: inset 3px 0 var(--accent); }
.cards { display: grid; gap: 12px; grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr)); }
.cards > :not(.card) { grid-column: 1 / -1; }
.card, dialog[open] { display: flex; flex-direction: column; gap: 8px; padding: 12px; border: 1px solid var(--line); border-radius: 8px; }
.cards > p:empty { position: absolute; }
.card > button { align-self: start; }
dialog { width: min(640px, 100vw - 16px); max-width: none; color: inherit; background: var(--back); }
dialog::backdrop { background: #0008; }
table { width: 100%; border-collapse: collapse; text-align: left; } ol { list-style: none; padding: 0; }
th, td, li { padding: 4px 8px 4px 0; border-bottom: 1px solid var(--line); }
progress { width: 100%; accent-color: var(--accent); } .bar progress { flex: 1; align-self: center; }
@media ${TOUCH} { button, input, select, summary { min-height: 44px; } input, textarea { font-size: 16px; } }
@media (max-width: 600px) { .docked { height: 100dvh; } h2 { flex-basis: 100%; } .top label { flex: 1; } .top { gap: 6px; }
  .views { order: 1; width: 100%; gap: 4px; } .views button { flex: 1; padding-inline: 4px; } }
`;
