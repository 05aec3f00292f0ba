// Next goes through the messages. Pulse swaps them for a beating heart, drawn dot by dot.
const MESSAGES = ['HI THERE!', 'OPEN 9 TO 5', 'OK, WE DELIVER'];
const HEART = [
  '..##..##..',
  '.########.',
  '.########.',
  '.########.',
  '..######..',
  '...####...',
  '....##....',
];
let message = 0;
let stepMs = 120;
let level = 8;
let pulsing = false;

keys.down('NEXT', () => { message = (message + 1) % MESSAGES.length; pulsing = false; });
keys.repeat('FASTER', () => { stepMs = Math.max(40, stepMs - 20); });
keys.repeat('SLOWER', () => { stepMs = Math.min(400, stepMs + 20); });
keys.down('DIM', () => { level = level > 1 ? level / 2 : 8; });
keys.down('PULSE', () => { pulsing = !pulsing; });

panel.draw(() => {
  if (pulsing) {
    HEART.forEach((dots, row) => [...dots].forEach((dot, column) => panel.pixel('SIGN', column + 1, row + 1, dot === '#')));
  } else {
    panel.scroll('SIGN', MESSAGES[message], stepMs);
  }
  panel.blink('SIGN', pulsing, 700);
  panel.brightness(level);
});
