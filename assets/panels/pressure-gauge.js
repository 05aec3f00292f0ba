// Tap Peak to show the highest reading, and hold it to start again. The alarm sounds from 4 bar until muted.
const UNITS = [
  { led: 'BAR', perBar: 1, decimals: 2 },
  { led: 'PSI', perBar: 14.5038, decimals: 0 },
  { led: 'KPA', perBar: 100, decimals: 0 },
];
const ALARM_AT = 4;
const CLEARS_BELOW = 3.8;
let unit = 0;
let holding = false;
let siren = null;       // set for as long as the alarm stands

const pressure = inputs.slider('PRESSURE', { min: 0, max: 5, step: 0.01, unit: 'bar', value: 2.35 }, bar => {
  peak = Math.max(peak, bar);
  if (bar >= ALARM_AT && !siren) {
    beep(200);
    siren = every(1000, () => beep(200));
  } else if (bar < CLEARS_BELOW && siren) {
    siren.stop();
    siren = null;
  }
});
let peak = pressure.value;

keys.down('UNIT', () => { unit = (unit + 1) % UNITS.length; });
keys.tap('PEAK', () => { holding = !holding; });
keys.long('PEAK', () => { peak = pressure.value; beep(); });
keys.down('MUTE', () => siren && siren.stop());

panel.draw(() => {
  panel.number('VALUE', (holding ? peak : pressure.value) * UNITS[unit].perBar, UNITS[unit].decimals);
  panel.gauge('DIAL', pressure.value);
  UNITS.forEach((each, index) => panel.led(each.led, index === unit));
  panel.led('HOLD', holding);
  panel.led('ALARM', siren);
  panel.blink('DIAL', siren, 500);
});
