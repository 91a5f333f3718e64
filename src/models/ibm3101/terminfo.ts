/** A cursor address's row. `top` and `nano` ask for row 25 as they leave, which is an error here. */
export const ROW = '%?%p1%{23}%>%t%{23}%e%p1%;';

/**
 * For character mode. It has no `ht`, as the terminal starts with no tab stops, and no `tbc`, as
 * only Clear All clears them. The PF keys end in CR, the Unix preset's turnaround character.
 * `clear` ends in CR so that the tty, which expands tabs, counts its columns from there.
 */
export const TERMINFO = String.raw`
ibm3101|IBM 3101 in character mode as Keyclick emulates it,
	am, npc,
	cols#80, lines#24,
	bel=^G, clear=\EH\EK\r, cr=\r, cub1=^H, cud1=\n, cuf1=\EC,
	cup=\EY${ROW}%' '%+%c%p2%' '%+%c, cuu1=\EA, ed=\EJ, el=\EI,
	home=\EH, hts=\E0, ind=\n, nel=\r\n,
	kbs=^H, kclr=\EL, kcub1=\ED, kcud1=\EB, kcuf1=\EC, kcuu1=\EA,
	ked=\EJ, kel=\EI, khome=\EH,
	kf1=\Ea\r, kf2=\Eb\r, kf3=\Ec\r, kf4=\Ed\r,
	kf5=\Ee\r, kf6=\Ef\r, kf7=\Eg\r, kf8=\Eh\r,
	rs2=^P^C\EH\EL\E;\E9@,
`.trimStart();
