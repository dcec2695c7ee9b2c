import type { Settings } from '../../model/choices/settings';
import { counts } from './counts';
import { presence } from './presence';
import type { Values } from './values';

const CHOICES: Record<Settings['values'], Values> = { presence, counts };

export function valuesOf(settings: Settings): Values {
  return CHOICES[settings.values];
}
