// The bits of DECTST's last parameter.
export const POWER_UP = 1;
export const DATA_LOOPBACK = 2;
/** The chosen tests repeat until one fails. */
export const REPEAT = 8;
