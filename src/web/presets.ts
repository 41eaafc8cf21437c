import type { Settings } from './settings.js';

const JLCPCB_FR4 = { fab: 'jlcpcb', substrate: 'fr4' };
const JLCPCB_ROGERS = { fab: 'jlcpcb', substrate: 'ro4350b' };

/** Common jobs. The page opens on the first. */
export const PRESETS: { title: string; settings: Settings }[] = [
  { title: 'LoRa 915', settings: { name: 'lora-915', topology: 'quadrature', band: '902-928MHz', ...JLCPCB_FR4 } },
  { title: 'LoRa 868', settings: { name: 'lora-868', topology: 'wilkinson', band: '863-870MHz', ...JLCPCB_FR4 } },
  { title: 'GNSS L1', settings: { name: 'gnss-l1', topology: 'quadrature', band: '1559-1610MHz', ...JLCPCB_FR4 } },
  {
    title: '2.4 GHz',
    settings: { name: 'wifi', topology: 'quadrature', band: '2400-2483.5MHz', ...JLCPCB_ROGERS },
  },
  { title: '70 cm', settings: { name: '70cm', topology: 'quadrature', band: '430-440MHz', ...JLCPCB_FR4 } },
];
