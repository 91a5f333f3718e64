import { ROW, TERMINFO as EMULATED } from '../ibm3101/terminfo.ts';
import { aidOf } from './keyboard/function-keys.ts';

/** From curses' number for a colour to the 3164's: red and blue change places. */
const COLOR_CODE = '%p1%{2}%&%p1%{4}%/%|%p1%{1}%&%{4}%*%|';

/**
 * Pushes a variable, as the first operand of an expression. S-Lang, which `mc` uses, has no such
 * variables and pushes nothing, so for it this comes to 0.
 */
const get = (variable: string): string => `%{0}%{0}%g${variable}%|`;

const REVERSED = `${get('A')}%{1}%^%' '%+%c${COLOR_CODE}%' '%+%c@`;

// One command sets the rendition and both colours, so `sgr` leaves the rendition in variable A and
// `setaf` its colour in F (plus 8, so that 0 is the default) for `setab`, which uses them up. Black
// characters on colour, the default on a light one, have to be the colour reversed. For that reason curses is told to make
// reverse video out of colours (ncv). Program Color mode ignores bold.
export const TERMINFO = String.raw`
ibm3164|IBM 3164 as Keyclick emulates it,
	am, msgr, xon, hs,
	cols#80, lines#24, colors#8, pairs#64, ncv#4, wsl#80,
	bel=^G, cr=\r, clear=\EL\r, ed=\EJ, el=\EI, home=\EH,
	cup=\EY${ROW}%' '%+%c%p2%' '%+%c%{0}%PA%{0}%PF,
	cub1=^H, cud1=\EB, cuf1=\EC, cuu1=\EA, ind=\n, ri=\E!M, nel=\EM,
	dch1=\EQ, dl1=\EO, ich1=\EP ^H, il1=\EN, hts=\E0, tbc=\E 1,
	blink=\E4D, bold=\E4H, invis=\E4P, rev=\E4A, smso=\E4A, rmso=\E4@, smul=\E4B, rmul=\E4@,
	sgr0=\E4@\E<@,
	sgr=%?%p1%p3%|%t%{1}%e%{0}%;%p2%{2}%*%|%p4%{4}%*%|%p6%{8}%*%|%p7%{16}%*%|%PA
	    \E4%gA%'@'%+%c\E<%?%p9%tA%e@%;,
	smacs=\E<A, rmacs=\E<@,
	acsc=+<\,=->.?0oa~jjkkllmmnnqqttuuvvwwxx,
	smcup=\E!9L\EL, rmcup=\E4@\EL\E!9H,
	op=\E4@,
	setaf=${COLOR_CODE}%{8}%+%PF\E4${get('A')}%' '%+%c${COLOR_CODE}%'@'%+%c,
	setab=\E4%?${get('F')}%{8}%=%p1%A%t${REVERSED}
	      %e${get('F')}%!%p1%{2}%&%A%t${REVERSED}
	      %e${get('A')}%' '%+%c${get('F')}%{7}%&%' '%+%c${COLOR_CODE}%'@'%+%c%;%{0}%PA%{0}%PF,
	tsl=\E=, fsl=\E=\E#;, dsl=\E#:,
	mc0=\E W, mc4=^P^T, mc5=^P^R, rs2=\E S,
	kbs=^H, kcbt=\E2, kclr=\EL\r, kcub1=\ED, kcud1=\EB, kcuf1=\EC, kcuu1=\EA, khome=\EH,
	kdch1=\EQ, kdl1=\EO, ked=\EJ, kel=\EI, kich1=\EP ^H, kil1=\EN, knp=\E!A,
	${Array.from({ length: 24 }, (_, i) => `kf${i + 1}=\\E${aidOf(i + 1)}\\r,`).join(' ')}
${EMULATED}`;
