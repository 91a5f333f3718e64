import { expect } from 'chai';
import '../../../src/ui/files/files-panel.ts';
import '../../../src/ui/files/transfer-bar.ts';
import { byLabel, mount, openSession, tap, until, untilText } from '../harness.ts';

describe('<kc-files-panel>', () => {
  it('says why no transfer can start, and lists a capture', async () => {
    const { session } = await openSession('vt101', { choice: { kind: 'local' } });
    await mount('kc-files-panel', { session });
    await untilText(/connect to a host first/i);
    session.capture.start({ isRaw: true, hasTimes: false });
    await untilText(/capture-.*\.log[^]*being written/);
    session.capture.stop();
  });
});

describe('<kc-capture-form>', () => {
  it('starts a capture, and has the setup start one', async () => {
    const { session } = await openSession('vt101');
    await mount('kc-capture-form', { session });
    await tap('Start capture');
    await tap('Stop capture');
    await tap(byLabel('Start at each connection'));
    await until(() => session.setup.capture);
    expect(session.setup.capture).to.deep.equal({ isRaw: false, hasTimes: false });
  });
});

describe('<kc-transfer-bar>', () => {
  it('shows a capture, and stops it', async () => {
    const { session } = await openSession('vt101');
    await mount('kc-transfer-bar', { session });
    session.capture.start({ isRaw: false, hasTimes: false });
    await untilText(/Capturing to a file/);
    await tap('Stop');
    expect(session.capture.writer).to.equal(undefined);
  });
});
