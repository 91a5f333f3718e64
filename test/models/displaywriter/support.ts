/** Line codes as the manual writes them: `hex('0B 10 0F')`. */
export const hex = (codes) =>
  String.fromCharCode(...(codes.match(/\w\w/g) ?? []).map((code) => parseInt(code, 16)));

export const [STX, EOT, UC, LC, PRE, CRE, IDLE] = hex('0B 0F 0E 3E 1F 2D 2F');

export const TTY = { protocol: 'tty', speed: 1200 };
export const IBM_2741 = { protocol: '2741' };
/** At 300 bps a CMC sends no fill. */
export const CMC = { protocol: 'cmc', speed: 300 };

export const SEND = /ON-LINE SEND/;
export const STANDBY = /ON-LINE STANDBY/;
export const RECEIVE = /ON-LINE RECEIVE/;
export const NO_STATUS = /^DSK001 +│ +│ +│/m;

/** Brings a new terminal to where it may send, and passes over what that sent. */
export function sending(builder) {
  const { protocol } = builder.set;
  if (protocol === 'cmc') builder.key('comm-start');
  return builder.expect({ sent: protocol === 'tty' ? '' : STX });
}

/** Brings a new 2741 or CMC to the Receive Originate state. */
export const receiving = (builder) =>
  sending(builder).key('attn').host(STX).expect({ sent: EOT, status: RECEIVE });

/** From a session to the Task Selection menu. */
export const atTasks = (builder) => builder.key('disc', 'end').type('e\r');

/** A row of a menu, whatever the spacing of its columns. */
export const row = (words) =>
  new RegExp(`^ *${words.replace(/[()/.]/g, '\\$&').replaceAll(' ', ' +')}`);
