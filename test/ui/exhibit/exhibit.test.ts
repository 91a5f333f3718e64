import { expect } from 'chai';
import { exhibit } from '../../../src/session/exhibit.ts';
import { eventually, fill, queryAll, screenRows, tap, untilScreen, untilText } from '../harness.ts';
import { openPanel, showSession } from '../harness/session-view.ts';

describe('<kc-exhibit-panel>', () => {
  it('loops a recording while nobody is there, until a touch', async () => {
    const { session } = await showSession('vt101', { choice: { kind: 'local' } });
    session.recorder.start('Tour', true);
    session.terminal.type('recorded');
    session.recorder.stop();
    await session.recorder.handedOver;
    await openPanel('exhibit');
    await fill(/idle seconds/, '1');
    await fill(/loop a recording/, session.recorder.list.recordings[0].id);
    await fill(/^PIN/, '1234');
    await tap('Lock');
    await untilText('This is a recording');
    await untilScreen(/^recorded/);
    exhibit.noteActivity();
    await eventually(() => expect(screenRows()[0]).to.equal(''));
    await exhibit.unlock('1234');
  });

  it('locks the menus away, and stores nothing that a visitor stores', async () => {
    const { session } = await showSession('vt101');
    await openPanel('exhibit');
    await fill(/^PIN/, '12');
    await tap('Lock');
    await untilText(/A PIN has 4 to 12 digits/);
    await fill(/^PIN/, '1234');
    await tap('Lock');
    await eventually(() => expect(queryAll('[data-panel]')).to.eql([]));
    session.terminal.configure({ speed: 300 });
    session.terminal.act((station) =>
      ['set-up', 's'].forEach(
        (key) => (station.press({ key, shift: key === 's' }), station.release(key)),
      ),
    );
    expect(session.setup.settings.speed).to.equal(undefined);
    await exhibit.unlock('1234');
    expect(session.settings.inUse.speed).not.to.equal(300);
  });
});
