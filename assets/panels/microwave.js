// Type a time and press Start. The door, or Stop, pauses; a second Stop clears.
let state = 'idle';     // idle, cooking, paused or done
let typed = 0;          // as on the display: 130 is 1:30
let left = 0;           // seconds
let level = 10;
let defrost = false;
let clock = null;

const door = inputs.toggle('DOOR', { off: 'closed', on: 'open' }, open => {
  if (open && state === 'cooking') halt('paused');
  if (open && state === 'done') clear();
});

keys.down([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], digit => {
  if (state === 'done') clear();
  if (state !== 'idle' || typed > 999) return;
  typed = typed * 10 + Number(digit);
  beep();
});
keys.down('START', () => cook(state === 'cooking' || seconds() === 0 ? 30 : 0));
keys.down('MORE', () => cook(30));
keys.down('STOP', () => { state === 'cooking' ? halt('paused') : clear(); beep(); });
keys.repeat('POWER', () => { defrost = false; level = level > 2 ? level - 2 : 10; beep(); }, 400);
keys.down('DEFROST', () => { defrost = !defrost; level = defrost ? 3 : 10; beep(); });

function seconds() {
  return state === 'idle' ? Math.floor(typed / 100) * 60 + typed % 100 : left;
}

function cook(extra) {
  if (door.value) return beep(400);
  left = Math.min(seconds() + extra, 99 * 60 + 59);
  if (state !== 'cooking') clock = every(1000, tick);
  state = 'cooking';
  beep();
}

function tick() {
  if (--left > 0) return;
  halt('done');
  beep(800);
}

function halt(next) {
  if (clock) clock.stop();
  state = next;
}

function clear() {
  halt('idle');
  typed = left = 0;
  level = 10;
  defrost = false;
}

panel.draw(() => {
  const entry = String(typed).padStart(3, '0').padStart(4);
  if (state === 'idle') panel.text('TIME', entry.slice(0, 2) + ':' + entry.slice(2));
  else if (state === 'done') panel.text('TIME', ' End');
  else panel.time('TIME', left);
  panel.blink('TIME', state === 'paused');
  panel.gauge('LEVEL', level);
  panel.led('COOKING', state === 'cooking');
  panel.led('THAWING', defrost);
  panel.led('OPEN', door.value);
  panel.led('DONE', state === 'done');
});
