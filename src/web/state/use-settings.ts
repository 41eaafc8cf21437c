import { useEffect, useState } from 'preact/hooks';
import { fragmentOf, readFragment } from '../address.js';
import { PRESETS } from '../presets.js';
import type { Settings } from '../settings.js';

export interface Address {
  settings: Settings;
  /** Names in the address that were not understood. */
  unknown: string[];
}

function readAddress(): Address {
  const address = readFragment(location.hash);
  return Object.keys(address.settings).length > 0 ? address : { ...address, settings: PRESETS[0].settings };
}

/** The settings in the address. A change that `isStep` can be undone by the browser's Back. */
export function useSettings(): [Address, (settings: Settings, isStep?: boolean) => void] {
  const [address, setAddress] = useState(readAddress);
  useEffect(() => {
    const follow = (): void => setAddress(readAddress());
    if (location.hash === '') history.replaceState(null, '', `#${fragmentOf(address.settings)}`);
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const set = (settings: Settings, isStep = false): void => {
    history[isStep ? 'pushState' : 'replaceState'](null, '', `#${fragmentOf(settings)}`);
    setAddress({ settings, unknown: [] });
  };
  return [address, set];
}
