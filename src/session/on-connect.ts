import * as v from 'valibot';
import { describeLink, isLinkChoice, isSameHost } from '../links/choice.ts';
import { scriptToReadable } from '../store/script.ts';
import { smallRecords } from '../store/small-records.ts';
import type { Session } from './session.ts';

const CONSENT = v.object({ version: v.literal(1), allowed: v.string() });

const consentKey = ({ setup }: Session): string => `consent/${setup.id}`;

/** What the user agrees to: this text, sent to this host. An import may change either. */
const describeLogin = (text: string, link: unknown): string =>
  JSON.stringify([text, { ...(link as object), modern: undefined }]);

/** Lets this text run by itself on this device, when the terminal connects to its setup's host. */
export function allowLogin(session: Session, text: string): Promise<void> {
  const { setup, choice } = session;
  return smallRecords.replace(consentKey(session), {
    version: 1,
    allowed: describeLogin(text, isLinkChoice(setup.link) ? setup.link : choice),
  });
}

async function logIn(session: Session): Promise<void> {
  const { setup, connection, choice } = session;
  const macro = setup.macros[setup.loginMacro ?? ''];
  if (!macro?.text || !isLinkChoice(setup.link) || !isSameHost(setup.link, choice)) return;
  const consent = await smallRecords
    .read(consentKey(session), CONSENT, 'your consent to a login')
    .catch(() => undefined);
  const run = (): unknown =>
    connection.isOpen && session.choice === choice && session.macros.run(macro);
  if (consent?.allowed === describeLogin(macro.text, setup.link)) return void run();
  const what = macro.secret ? 'a secret macro' : `“${scriptToReadable(macro.text).slice(0, 120)}”`;
  const ended = new AbortController();
  const stopListening = connection.on('detached', () => (stopListening(), ended.abort()));
  session.offer({
    signal: ended.signal,
    text: `${setup.name} is set to send ${what} when it connects to ${describeLink(choice)}. That has not been allowed on this device.`,
    action: { label: 'Allow and run', run: () => (run(), allowLogin(session, macro.text)) },
  });
}

/** Does what a setup asks for at each new connection. One that is resumed is not new. */
export function followConnections(session: Session): void {
  let isNew = false;
  session.connection.on('status', (status) => {
    if (status?.state === 'connecting') isNew = true;
    if (status?.state !== 'online' || !isNew) return;
    isNew = false;
    if (!session.isOnRealHost) return;
    try {
      if (session.setup.capture && !session.isLocked) session.capture.start(session.setup.capture);
    } catch (error) {
      session.notify(`The capture did not start: ${(error as Error).message}.`);
    }
    if (!status.isJoined) void logIn(session);
  });
}
