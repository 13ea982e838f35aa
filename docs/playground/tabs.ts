import { VIEWS, type View } from './views.js';

/** Fills a tab list that the arrow keys, Home and End move through. Gives the function that marks a tab as chosen. */
export function createTabs(
  list: HTMLElement,
  panel: HTMLElement,
  onChoose: (view: View) => void,
): (view: View) => void {
  const buttons = VIEWS.map((view, index) => {
    const button = document.createElement('button');
    Object.assign(button, { type: 'button', role: 'tab', id: `tab-${view.as}`, textContent: view.title });
    button.setAttribute('aria-controls', panel.id);
    button.addEventListener('click', () => onChoose(view));
    button.addEventListener('keydown', (event) => {
      const moves: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
      if (!(event.key in moves)) return;
      event.preventDefault();
      const next = buttons.at(moves[event.key] % buttons.length);
      next?.focus();
      next?.click();
    });
    return button;
  });
  list.append(...buttons);
  return (view) => {
    const chosen = `tab-${view.as}`;
    panel.setAttribute('aria-labelledby', chosen);
    for (const button of buttons) {
      button.ariaSelected = String(button.id === chosen);
      button.tabIndex = button.id === chosen ? 0 : -1;
    }
  };
}
