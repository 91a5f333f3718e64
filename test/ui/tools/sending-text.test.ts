import { expect } from 'chai';
import {
  assertAccessible,
  byLabel,
  byRole,
  chooseFile,
  download,
  eventually,
  fill,
  mount,
  openSession,
  paste,
  stub,
  tap,
  until,
  untilScreen,
  untilText,
} from '../harness.ts';
import { openPanel, showSession } from '../harness/session-view.ts';

const untilSent = (sent, expected) => eventually(() => expect(sent()).to.equal(expected));
const untilNotice = (notices, words) =>
  eventually(() => expect(notices.join('\n')).to.include(words));
const pasteInTerminal = async (text) => paste(await byRole('application'), text);
const utf16 = (text) => Uint16Array.from(`\ufeff${text}`, (character) => character.charCodeAt(0));

describe('a paste', () => {
  it('first lists what cannot be sent, and goes only if the user agrees', async () => {
    const { sent } = await showSession('vt101');
    await pasteInTerminal('no — go');
    await byRole('cell', '— (U+2014)');
    await assertAccessible();
    await tap('Cancel');
    await pasteInTerminal('“café”\r\n');
    await tap('Change and send');
    await untilSent(sent, '"cafe"\r');
  });

  it('is refused once the link has closed', async () => {
    const { hangUp, notices } = await showSession('vt101');
    hangUp();
    await pasteInTerminal('late');
    await untilNotice(notices, 'Nothing was sent: the terminal is not connected');
  });
});

describe('<kc-activity-bar>', () => {
  it('says why a paste waits, and cancels it', async () => {
    const { host, sent, notices } = await showSession('vt101');
    host('\x13');
    await pasteInTerminal('never');
    await untilText('The host has asked to wait');
    await assertAccessible(await byRole('region', 'Sending text'));
    await tap('Cancel');
    await untilNotice(notices, 'Sending stopped after 0 of 5 characters');
    host('\x11');
    await pasteInTerminal('!');
    await untilSent(sent, '!');
  });
});

describe('<kc-text-panel>', () => {
  async function showTextPanel(model, options) {
    const shown = await showSession(model, options);
    await openPanel('text');
    return shown;
  }

  it('sends what is written in its box', async () => {
    const { sent } = await showTextPanel('vt101');
    await fill('Text to send', 'ls\n');
    await tap('Send');
    await untilSent(sent, 'ls\r');
  });

  it('sends the clipboard, or says that the browser refuses it', async () => {
    const { sent } = await showTextPanel('vt101');
    stub(navigator.clipboard, 'readText', () =>
      Promise.reject(new DOMException('', 'NotAllowedError')),
    );
    await tap('Paste');
    await untilText('Paste into the box instead.');
    stub(navigator.clipboard, 'readText', async () => 'pwd');
    await tap('Paste');
    await untilSent(sent, 'pwd');
  });

  it('sends a UTF-16 file a line to each prompt, until the link closes', async () => {
    const { host, sent, hangUp, notices } = await showTextPanel('ibm3101');
    await fill(/^After each line/, 'Wait for a prompt');
    await fill(/^The prompt ends in/, '$');
    await chooseFile('lines.txt', utf16('one\r\ntwo\r\nsix'));
    await untilText('Waiting for the prompt');
    expect(sent()).to.equal('one\r');
    host('$ ');
    await untilSent(sent, 'one\rtwo\r');
    hangUp();
    await untilNotice(notices, 'after 8 of 11 characters: the connection ended');
  });

  it('refuses a file that is not text', async () => {
    const { sent } = await showTextPanel('vt101');
    await chooseFile('photo.png', 'PNG\0\0\0x');
    await untilText(/photo\.png was not sent: it /);
    expect(sent()).to.equal('');
  });

  it('saves the screen as text and PNG, without non-display fields', async () => {
    const { host } = await showTextPanel('ibm3101', { inUse: { mode: 'block' } });
    host('\x1b3BPIN\x1b3L1234\x1b3Bok');
    await untilScreen(/ok/);
    expect(await (await download('Save as text')).text()).to.equal(' PIN      ok\n');
    const picture = await download('Save as PNG');
    expect(picture.name).to.match(/^ibm3101-screen-.*\.png$/);
    expect((await createImageBitmap(picture)).width).to.be.above(800);
  });
});

describe('<kc-pacing-form>', () => {
  it('refuses a wrong value, and keeps a right one for the setup', async () => {
    const { session } = await openSession('vt101');
    const form = await mount('kc-pacing-form', { session });
    await fill(/^After each line/, 'Pause');
    await fill(/^Milliseconds of pause/, 'soon');
    await untilText(/It takes .*\d/, await byRole('alert'));
    await fill(/^Milliseconds of pause/, '700');
    await assertAccessible();
    form.remove();
    await mount('kc-pacing-form', { session });
    const field = await byLabel(/^Milliseconds of pause/);
    await until(() => field.value === '700');
  });
});
