import { complain } from "../chrome/toast.js";

/** Something that a menu, a key or the search can do. */
export interface Action {
  readonly label: string;
  /** Such as `Ctrl+S`, `Shift+H` or `/`. Menus show the first. */
  readonly keys?: readonly string[] | undefined;
  enabled?(): boolean;
  checked?(): boolean;
  /** `count` is the number that was typed before the key, or 1. */
  run(count: number): unknown;
}

export interface Menu {
  readonly title: string;
  readonly sections: readonly { readonly heading?: string; readonly actions: readonly Action[] }[];
}

/** A menu of the actions that exist, in groups. */
export function menu(title: string, ...groups: (Action | undefined | false)[][]): Menu {
  return { title, sections: groups.map((group) => ({ actions: group.flatMap((action) => action || []) })) };
}

export const actionsOf = ({ sections }: Menu): Action[] => sections.flatMap(({ actions }) => actions);
export const isEnabled = (action: Action): boolean => action.enabled?.() ?? true;

export async function perform(action: Action, count = 1): Promise<void> {
  try {
    if (isEnabled(action)) await action.run(count);
  } catch (error) {
    complain(error);
  }
}
