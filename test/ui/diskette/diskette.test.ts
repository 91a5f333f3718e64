import { expect } from 'chai';
import '../../../src/ui/diskette/diskette-panel.ts';
import {
  assertAccessible,
  byLabel,
  byRole,
  chooseFile,
  download,
  fill,
  mount,
  openSession,
  tap,
  until,
  untilText,
} from '../harness.ts';

describe('<kc-diskette>', () => {
  it('saves the session so far as a document', async () => {
    const { session, host } = await openSession('displaywriter');
    host('READY\r\n');
    await until(() => session.terminal.station.emulator.sessionDocument().includes('READY'));
    await mount('kc-diskette', { session });
    await tap('Save this session as a document');
    expect((await byLabel('Text of Session')).value).to.equal('READY\n');
    await tap('Delete');
    await tap('Delete', await byRole('dialog'));
    await untilText('The diskette is empty.');
  });

  it('imports, corrects, exports, prints and deletes a document', async () => {
    const { session } = await openSession('displaywriter');
    await mount('kc-diskette', { session });
    await chooseFile('photo.png', '\x89PNG\r\n\0\0\0');
    await untilText('photo.png was not imported: it is not plain text.');
    await chooseFile('Letter.txt', '\ufeffDear Sir,\r\n');
    await tap(/^Letter/);
    await fill('Text of Letter', 'It’s');
    await tap('Use plain characters');
    expect((await byLabel('Text of Letter')).value).to.equal("It's");
    await fill('Text of Letter', 'Dear Madam,\n');
    await assertAccessible();
    expect(await (await download('Export')).text()).to.equal('Dear Madam,\n');
    await tap('Print');
    expect(session.paper.log.toString()).to.include('Dear Madam,');
    await tap('Delete');
    await tap('Delete', await byRole('dialog'));
    await untilText('The diskette is empty.');
  });
});
