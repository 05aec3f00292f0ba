let left = 0;        // seconds
let clock = null;    // set while it counts
let ringing = false;

keys.repeat('MORE', () => { left += 10; ringing = false; });
keys.tap('START', () => {
  if (clock) stop();
  else if (left > 0) clock = every(1000, tick);
  ringing = false;
});
keys.long('START', () => { stop(); left = 0; });

function tick() {
  if (--left > 0) return;
  stop();
  ringing = true;
  beep(800);
}

function stop() {
  if (clock) clock.stop();
  clock = null;
}

panel.draw(() => {
  panel.time('TIME', left);
  panel.led('BELL', ringing);
  panel.blink('BELL', ringing);
});
