// Turns the search box into a combobox that suggests titles, names and subjects. Without it the form still works.

/** @typedef {{ kind: string, label: string, detail: string, url: string }} Suggestion */

const PAUSE_MS = 120;

class Combobox {
  /** @type {Suggestion[]} */
  #suggestions = [];
  #active = -1;
  #timer = 0;
  #request = new AbortController();
  #list = document.createElement("ul");
  #status = document.createElement("span");
  #form;
  #input;

  /**
   * @param {HTMLFormElement} form
   * @param {HTMLInputElement} input
   */
  constructor(form, input) {
    this.#form = form;
    this.#input = input;
    Object.assign(this.#list, {
      id: "suggestions",
      className: "suggestions",
      role: "listbox",
      ariaLabel: form.dataset.suggestions,
    });
    Object.assign(this.#status, { className: "hidden", role: "status" });
    Object.assign(input, { role: "combobox", autocomplete: "off", ariaAutoComplete: "list" });
    input.setAttribute("aria-controls", this.#list.id);
    form.append(this.#list, this.#status);
    this.#show([]);

    input.addEventListener("input", () => {
      this.#cancel();
      this.#activate(-1);
      this.#timer = setTimeout(() => this.#ask(), PAUSE_MS);
    });
    input.addEventListener("keydown", (event) => this.#key(event));
    input.addEventListener("blur", () => this.#close());
    // A press on the list must not take the focus, or the list would close before the click.
    this.#list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  async #ask() {
    const query = new URLSearchParams({ q: this.#input.value, lang: document.documentElement.lang });
    const { signal } = this.#request;
    try {
      const response = await fetch(`${this.#form.dataset.suggest}?${query}`, { signal });
      this.#show(response.ok ? (await response.json()).suggestions : []);
    } catch {
      if (!signal.aborted) {
        this.#show([]);
      }
    }
  }

  /** @param {Suggestion[]} suggestions */
  #show(suggestions) {
    this.#suggestions = suggestions;
    this.#list.replaceChildren(...suggestions.map((suggestion, index) => this.#option(suggestion, index)));
    this.#list.hidden = suggestions.length === 0;
    this.#input.ariaExpanded = String(suggestions.length > 0);
    this.#status.textContent = suggestions.length ? `${this.#form.dataset.suggestions}: ${suggestions.length}` : "";
    this.#activate(-1);
  }

  /**
   * @param {Suggestion} suggestion
   * @param {number} index
   */
  #option(suggestion, index) {
    const option = Object.assign(document.createElement("li"), { id: `suggestion-${index}`, role: "option" });
    option.append(
      Object.assign(document.createElement("span"), { textContent: suggestion.label }),
      " ",
      Object.assign(document.createElement("small"), { textContent: suggestion.detail }),
    );
    option.addEventListener("click", () => this.#follow(suggestion));
    return option;
  }

  /** @param {number} index of an option, or -1 for the box itself */
  #activate(index) {
    this.#active = index;
    [...this.#list.children].forEach((option, at) => (option.ariaSelected = String(at === index)));
    if (index < 0) {
      this.#input.removeAttribute("aria-activedescendant");
    } else {
      this.#input.setAttribute("aria-activedescendant", this.#list.children[index].id);
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const count = this.#suggestions.length;
    if (count === 0) {
      if (event.key === "ArrowDown") {
        this.#ask();
      }
      return;
    }
    if (event.key === "ArrowDown") {
      this.#activate(this.#active + 1 < count ? this.#active + 1 : -1);
    } else if (event.key === "ArrowUp") {
      this.#activate(this.#active < 0 ? count - 1 : this.#active - 1);
    } else if (event.key === "Escape") {
      this.#close();
    } else if (event.key === "Enter" && this.#active >= 0) {
      this.#follow(this.#suggestions[this.#active]);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {Suggestion} suggestion */
  #follow(suggestion) {
    const target = new URL(suggestion.url, location.href);
    const chosenLanguage = new FormData(this.#form).get("lang");
    if (typeof chosenLanguage === "string") {
      target.searchParams.set("lang", chosenLanguage);
    }
    location.assign(target.pathname + target.search);
  }

  #close() {
    this.#cancel();
    this.#show([]);
  }

  /** Drops the answer to what was typed before. */
  #cancel() {
    clearTimeout(this.#timer);
    this.#request.abort();
    this.#request = new AbortController();
  }
}

const form = document.querySelector("form[data-suggest]");
const input = form?.querySelector("input[name=q]");
if (form instanceof HTMLFormElement && input instanceof HTMLInputElement) {
  new Combobox(form, input);
}
