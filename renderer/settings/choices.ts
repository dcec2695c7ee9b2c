import { message, type Message } from '../../core/language/message';
import {
  BLOCKS_FITNESSES,
  KERNEL_RULES,
  METHODS,
  ORDERS,
  ORDER_FITNESSES,
  VALUES,
  type Settings,
} from '../../core/model/choices/settings';

type ChoiceKey = { [Key in keyof Settings]: Settings[Key] extends string ? Key : never }[keyof Settings];

export const CHOICES: Record<ChoiceKey, [string, Message][]> = {
  order: ORDERS.map((value) => [value, message(`settings-order-${value}`)]),
  values: VALUES.map((value) => [value, message(`settings-values-${value}`)]),
  method: METHODS.map((value) => [value, message(`settings-method-${value}`)]),
  blocksFitness: BLOCKS_FITNESSES.map((value) => [value, message(`settings-blocks-fitness-${value}`)]),
  orderFitness: ORDER_FITNESSES.map((value) => [value, message(`settings-fitness-${value}`)]),
  kernelRule: KERNEL_RULES.map((value) => [value, message(`settings-colouring-${value}`)]),
};
