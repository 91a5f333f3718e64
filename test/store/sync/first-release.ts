// A stand-in for a device on the first release, which knows a macro only as one register. It must
// keep behaving as that release does, so it shares no merging code with src. Do not update it.
import { RelayCopy } from '../../../src/store/sync/relay-copy.ts';
import { deviceOf } from './support.ts';

const beats = (one, other) => {
  if (!other) return true;
  const lead = one.stamp[0] - other.stamp[0] || one.stamp[1] - other.stamp[1];
  return lead === 0 ? JSON.stringify(one.value) > JSON.stringify(other.value) : lead > 0;
};

export async function firstReleaseDevice(relay, group) {
  const copy = new RelayCopy(group, deviceOf(relay).transport, () => relay.time);
  const registers = {};
  const device = {
    registers: () => registers,
    macro: () => registers['vax/macro/m1']?.value ?? undefined,
    write(fields) {
      for (const [field, value] of Object.entries(fields)) {
        const old = registers[`vax/${field}`];
        if (JSON.stringify(old?.value ?? null) === JSON.stringify(value)) continue;
        registers[`vax/${field}`] = { value, stamp: old?.stamp ?? [0, 0], editedAt: relay.time };
      }
    },
    editMacro(changes) {
      const macro = { label: '', text: '', secret: false, ...device.macro(), ...changes };
      device.write({ 'macro/m1': macro.label || macro.text || macro.secret ? macro : null });
    },
    /** All that its screens and exports are made from: the fields of what has a model. */
    visible: () =>
      JSON.stringify(
        Object.entries(registers).filter(([key]) => registers[`${key.split('/')[0]}/model`]?.value),
      ),
    async sync() {
      await copy.read();
      for (const [key, { value, stamp, editedAt }] of Object.entries(registers)) {
        if (editedAt === undefined) continue;
        const later = editedAt > stamp[0] ? [editedAt, 0] : [stamp[0], stamp[1] + 1];
        registers[key] = { value, stamp: later };
      }
      const theirs = copy.registers;
      for (const [key, it] of Object.entries(theirs)) {
        if (beats(it, registers[key])) registers[key] = it;
      }
      const news = Object.entries(registers).filter(([key, it]) => beats(it, theirs[key]));
      if (news.length > 0) await copy.write({ ...theirs, ...Object.fromEntries(news) });
    },
  };
  await device.sync();
  return device;
}
