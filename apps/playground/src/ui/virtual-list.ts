import { element } from "./dom.js";

/** Rows drawn beyond each edge, so that scrolling shows no gap. */
const MARGIN = 12;

/** A scrolling list of rows of one height, of which only those in view exist. */
export class VirtualList {
  readonly #rows = element("div", { className: "rows", role: "presentation" });
  #count = 0;

  /** `draw` makes the rows from `start` up to `end`. */
  constructor(
    private readonly viewport: HTMLElement,
    private readonly draw: (start: number, end: number) => HTMLElement[],
  ) {
    viewport.append(this.#rows);
    viewport.addEventListener("scroll", () => this.redraw(), { passive: true });
    new ResizeObserver(() => this.redraw()).observe(viewport);
  }

  get #rowHeight(): number {
    return Number.parseFloat(getComputedStyle(this.viewport).getPropertyValue("--row"));
  }

  /** How many rows fit in view. */
  get page(): number {
    return Math.floor(this.viewport.clientHeight / this.#rowHeight);
  }

  redraw(count = this.#count): void {
    const height = this.#rowHeight;
    this.#count = count;
    this.#rows.style.height = `${count * height}px`;
    const first = Math.min(Math.floor(this.viewport.scrollTop / height), Math.max(count - this.page, 0));
    const start = Math.max(first - MARGIN, 0);
    this.#rows.style.paddingTop = `${start * height}px`;
    this.#rows.replaceChildren(...this.draw(start, Math.min(first + this.page + MARGIN, count)));
  }

  /** Scrolls as little as it takes to show a row. */
  reveal(index: number): void {
    const { scrollTop, clientHeight } = this.viewport;
    const top = index * this.#rowHeight;
    this.viewport.scrollTop = Math.min(top, Math.max(scrollTop, top + this.#rowHeight - clientHeight));
  }
}
