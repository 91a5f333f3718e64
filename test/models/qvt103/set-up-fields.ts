// Appendix I: each field that the cursor can enter, with what the space bar makes of it in turn.
// A value is given with its text, or alone where only the field's brightness changes.

const SPEEDS = '50 75 110 134.5 150 200 300 600 1200 1800 2000 2400 3600 4800 9600 19200';
const speeds = (prefix, first) => {
  const all = `${SPEEDS} ${SPEEDS}`.split(' ');
  return all
    .slice(all.indexOf(first))
    .slice(0, 16)
    .map((speed) => [Number(speed), prefix + speed]);
};
const WORDS = '7S 7M 7O 7E 7N 8O 8E 8N'.split(' ').map((word) => [word, `WORD/PAR ${word}`]);
const ON = [[true], [false]];
const OFF = [[false], [true]];
const on = (first, second) => [
  [true, first],
  [false, second],
];
const off = (first, second) => [
  [false, first],
  [true, second],
];

/** By line, where the main line is 0. The first value is the default; null has cases of its own. */
// prettier-ignore
export const FIELDS = {
  0: { online: on('ON-LINE', 'OFF-LINE'), editMode: OFF, insertMode: OFF, monitor: null },
  1: {
    interface: [['rs232', 'EIA RS232'], ['current-loop', 'EIA C.L.']],
    cursor: [['blinking-block', 'CUR BB'], ['blinking-underline', 'CUR UB'], ['steady-underline', 'CUR US'], ['steady-block', 'CUR BS'], ['none', 'CUR NO']],
    columns: [[80, '80 COL'], [132, '132 COL']],
    emulation: [['qvt103', 'EM:QVT-103'], ['vt131', 'EM:VT131'], ['vt100', 'EM:VT100'], ['vt52', 'EM:VT52']],
    newLine: off('CR ONLY', 'CR + LF'),
    smoothScroll: on('SCROLL SM', 'SCROLL JP'),
    refresh: [[60, '60 HZ'], [50, '50 HZ']],
    autoPage: off('MAN PAGE', 'AUTO PAGE'),
  },
  2: { autoRepeat: ON, marginBell: OFF, keyclick: ON, screenSaver: ON, statusLine: OFF, autoWrap: OFF, wpsTerminal: OFF },
  3: { breakKey: ON, autoTurnaround: OFF, autoAnswerback: OFF, answerback: null },
  4: {
    reverseScreen: off('NORM VID', 'REVR VID'),
    printerSpeed: speeds('SPEED ', '300'),
    printerDataParity: WORDS,
    printFormFeed: on('TERM CHAR FF', 'TERM CHAR NO'),
    printFullScreen: off('PRINT SCROLL REG', 'PRINT SCREEN'),
  },
  5: {
    autoXonXoff: on('AUTO XON/XOFF', 'NO XON/XOFF'),
    dataParity: WORDS,
    receiveParity: [['check', 'PAR CHECK'], ['ignore', 'PAR IGNORE']],
    stopBits: [[1, 'STOP 1'], [2, 'STOP 2']],
    speed: speeds('XMIT ', '9600'),
    receiveSpeed: speeds('RCV ', '9600').map(([speed, text]) => [speed === 9600 ? 'same' : speed, text]),
  },
  6: {
    modem: [['fdx-a', 'FDXA'], ['fdx-b', 'FDXB'], ['fdx-c', 'FDXC'], ['hdx-a', 'HDXA'], ['hdx-b', 'HDXB']],
    localEcho: off('NO ECHO', 'LOC ECHO'),
    initialDirection: [['transmit', 'INIT XMIT'], ['receive', 'INIT RCV']],
    endOfBlock: [['etx', 'ETX/EOT'], ['ff', 'FF/EOT'], ['cr', 'CR/EOT'], ['eot', 'EOT/DLE'], ['dc3', 'DC3/EOT'], ['none', ' /EOT']],
    disconnectCharacter: off('CHAR OFF', 'CHAR ON'),
    disconnectDelay: [['normal', 'DLY NORM'], ['uk', 'DLY UK']],
  },
  7: {
    transferAll: on('XFER ALL', 'XFER UNPRTCT'),
    lineTransmit: off('XMIT PAGE', 'XMIT LINE'),
    fullPage: on('XMIT TERM FP', 'XMIT TERM PP'),
    transmitImmediate: on('XMIT EXC IMMED', 'XMIT EXC DEFR'),
    eraseAll: on('ERASE ALL', 'ERASE UNPRTCT'),
  },
  8: { editImmediate: on('EDIT EXEC IMMED', 'EDIT EXEC DEFR'), protectBold: OFF, protectUnderline: OFF, protectBlink: OFF, protectReverse: OFF, protectNormal: OFF },
  9: {
    characterSet: [['us', 'US CHAR'], ['uk', 'UK CHAR'], ['french', 'FR CHAR'], ['german', 'GM CHAR'], ['spanish', 'SP CHAR']],
    spaceCompression: off('SPACE COMP OFF', 'SPACE COMP ON'),
    endOfLine: [['return', 'EOL RTN'], ['none', 'EOL OFF'], ['rs', 'EOL RS']],
    pageBottom: null,
  },
};
