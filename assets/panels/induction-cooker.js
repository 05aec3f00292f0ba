// Hold Lock, or press Less and More together, for the child lock. After Timer, Less and More set minutes.
const MODES = [['BOIL', 9], ['FRY', 7], ['SOUP', 4], ['WARM', 1]];
const WATTS = [0, 200, 400, 600, 800, 1000, 1300, 1600, 1800, 2100];
let on = false;
let locked = false;
let mode = 1;
let level = 0;
let left = 0;           // seconds on the timer
let clock = null;
let setting = null;     // runs while the timer is being set

const pan = inputs.toggle('PAN', { off: 'lifted', on: 'placed', value: true });

// Turning off always works, even when locked.
keys.down('POWER', () => on ? turnOff(60) : locked ? beep(400) : turnOn());
keys.down('MODE', ifAllowed(() => choose((mode + 1) % MODES.length)));
keys.down('TIMER', ifAllowed(() => setMinutes(Math.ceil(left / 60) || 5)));
keys.repeat(['MINUS', 'PLUS'], key => { if (!keys.isDown(['MINUS', 'PLUS'])) adjust(key === 'PLUS' ? 1 : -1); });
keys.long('LOCK', toggleLock, 1500);
keys.chord(['MINUS', 'PLUS'], toggleLock);

const adjust = ifAllowed(change => {
  if (setting) setMinutes(Math.max(0, Math.min(99, left / 60 + change)));
  else level = Math.max(1, Math.min(9, level + change));
});

function ifAllowed(action) {
  return value => {
    if (on && !locked) action(value);
    if (on) beep(locked ? 400 : 60);
  };
}

function choose(next) {
  mode = next;
  level = MODES[mode][1];
}

function turnOn() {
  on = true;
  choose(1);
  beep();
}

function turnOff(beepMs) {
  stopTimer();
  on = false;
  level = left = 0;
  beep(beepMs);
}

function toggleLock() {
  locked = !locked;
  beep(200);
}

function setMinutes(minutes) {
  stopTimer();
  left = minutes * 60;
  setting = after(3000, () => {
    setting = null;
    if (left > 0) clock = every(1000, () => { if (--left === 0) turnOff(800); });
  });
}

function stopTimer() {
  [clock, setting].forEach(timer => timer && timer.stop());
  clock = setting = null;
}

panel.draw(() => {
  if (!on) panel.text('DISPLAY', ' OFF');
  else if (setting || left > 0) panel.time('DISPLAY', left);
  else panel.number('DISPLAY', WATTS[level]);
  panel.gauge('LEVEL', pan.value ? level : 0);
  MODES.forEach(([name], index) => panel.led(name, on && index === mode));
  panel.led('TIMED', setting || left > 0);
  panel.blink('TIMED', setting, 500);
  panel.led('LOCKED', locked);
  panel.led('NOPAN', on && !pan.value);
  panel.blink('NOPAN', on && !pan.value);
});
