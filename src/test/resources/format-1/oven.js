let left = 0;
const door = inputs.toggle('DOOR', { off: 'closed', on: 'open' }, open => {});
keys.down('START', () => { left = 90; beep(); });
every(1000, () => { if (left > 0 && !door.value) left--; });
panel.draw(() => {
  panel.time('TIME', left);
  panel.led('ON', left > 0);
  panel.led('LOCK', door.value);
  panel.gauge('HEAT', left > 0 ? 2 : 0);
});
