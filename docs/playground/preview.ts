import type { View } from './views.js';

/** The pane that shows the output. */
export class Preview {
  private fits = true;

  constructor(private readonly pane: HTMLElement) {
    new ResizeObserver(() => this.scale()).observe(pane, { box: 'border-box' });
    // A diagram's link opens beside the playground rather than in its place.
    pane.addEventListener('click', (event) => {
      const link = event.composedPath().find((target) => target instanceof Element && target.matches('a[href]'));
      if (!(link instanceof Element)) return;
      event.preventDefault();
      window.open(link.getAttribute('href') ?? '', '_blank', 'noopener');
    });
  }

  show(output: string, view: View): void {
    this.pane.replaceChildren(...(output ? [elementFor(output, view)] : []));
    this.scale();
  }

  /** Says whether pictures now shrink to the pane. */
  toggleFit(): boolean {
    this.fits = !this.fits;
    this.scale();
    return this.fits;
  }

  private scale(): void {
    const picture = this.pane.firstElementChild;
    if (!(picture instanceof HTMLElement) || picture.matches('.code')) return;
    picture.style.zoom = '1';
    const { width, height } = picture.getBoundingClientRect();
    const margin = 2 * Number.parseFloat(getComputedStyle(this.pane).paddingLeft) + 1;
    const zoom = Math.min(1, (this.pane.offsetWidth - margin) / width, (this.pane.offsetHeight - margin) / height);
    if (this.fits && zoom > 0) picture.style.zoom = String(zoom);
  }
}

function elementFor(output: string, view: View): HTMLElement {
  if (view.as !== 'svg' && view.as !== 'html') {
    const text = document.createElement('pre');
    text.className = view.isPicture ? '' : 'code';
    text.textContent = output;
    return text;
  }
  // The shadow root keeps the diagram's styles and ids apart from the playground's.
  const host = document.createElement('div');
  const parsed = new DOMParser().parseFromString(output, 'text/html');
  const drawing = parsed.querySelector<HTMLElement | SVGElement>('.easygraph');
  drawing?.style.setProperty('display', 'block');
  host.attachShadow({ mode: 'open' }).append(...parsed.querySelectorAll('head > style'), drawing ?? '');
  return host;
}
