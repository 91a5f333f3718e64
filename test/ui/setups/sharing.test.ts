import { expect } from 'chai';
import { setupFragment } from '../../../src/store/file/link.ts';
import { deleteSetup } from '../../../src/store/manage.ts';
import { editSetup, offerSharedSetup } from '../../../src/ui/setups/setup-dialogs.ts';
import { eventually, fill, openSession, tap, untilText } from '../harness.ts';

describe('<kc-setup-editor>', () => {
  it('finds “baud”, and stores a change at once', async () => {
    const { session, manager } = await openSession('vt101', { name: 'Vax' });
    void editSetup(session.setup);
    await fill('Find a setting', 'baud');
    await fill(/^(Transmit s|S)peed/, '300');
    await eventually(() =>
      expect(manager.setups.get(session.setup.id).settings.speed).to.equal(300),
    );
    await tap('Close');
  });
});

describe('a setup’s link', () => {
  it('is previewed like an import, and has no secret', async () => {
    const { session, manager } = await openSession('vt101', {
      name: 'Väx',
      settings: { speed: 300, answerback: 'hush' },
    });
    const { setups } = manager;
    history.replaceState(null, '', await setupFragment(setups, session.setup.id));
    deleteSetup(setups, session.setup.id);
    void offerSharedSetup();
    await tap('Make these changes');
    await untilText(/Imported 1 setup/);
    expect(setups.list().find(({ name }) => name === 'Väx').settings).to.eql({ speed: 300 });
    expect(location.hash).to.equal('');
    await tap('Close');
  });
});
