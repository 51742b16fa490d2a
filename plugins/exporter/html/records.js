// The published records: their values, their links, and searching them.
import { make } from "../../common/web/elements.js";

/**
 * @typedef {{name: string, type: string, values: (?number)[]}} Column a text is its place in the
 *   page's texts, and a date is in days
 *
 * @typedef {object} RecordsData
 * @property {number} count
 * @property {number} published the others have no values
 * @property {Column[]} columns the first heads each record
 * @property {(string | Column)[]} link the parts of a record's address
 * @property {{name: string, reason: string}[]} withheld
 */

const TELLING = ["authors", "year", "source", "organization", "program", "amount"];

/**
 * In lower case and without accents.
 * @param {string} text
 */
export function folded(text) {
  return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
}

/**
 * The address if it is a web page's, else "".
 * @param {string} text
 */
function webAddress(text) {
  try {
    return /^https?:\/\/\S+$/i.test(text) ? new URL(text).href : "";
  } catch (_) {
    return "";
  }
}

/** @param {string} text */
function escapedPath(text) {
  return encodeURIComponent(text).replace(/%2F/g, "/");
}

/** @param {string} text @param {string} href */
function linked(text, href) {
  return href ? make("a", { href, target: "_blank", rel: "noopener noreferrer" }, text) : text;
}

export class Records {
  /** @param {RecordsData} data @param {string[]} texts */
  constructor(data, texts) {
    this.data = data;
    this.texts = texts;
    /** @type {?string[]} each record's words, once a search has needed them */
    this.words = null;
  }

  /** @param {Column} column @param {number} row */
  text({ type, values }, row) {
    const value = values[row];
    return value === null ? "" : type === "text" ? this.texts[value]
      : type === "date" ? new Date(value * 864e5).toISOString().slice(0, 10) : `${value}`;
  }

  /**
   * As text(), with commas in an amount but not in a code.
   * @param {Column} column
   * @param {number} row
   */
  shown(column, row) {
    const value = column.values[row];
    return column.type === "number" && value && Math.abs(value) >= 1e4
      && !/id$|year|zip|post|code|fips|number|issn|isbn|page/i.test(column.name)
      ? value.toLocaleString("en") : this.text(column, row);
  }

  /**
   * Where a value leads.
   * @param {Column} column
   * @param {number} row
   */
  address(column, row) {
    const text = this.text(column, row), name = column.name.toLowerCase();
    if (name === "doi" && /^(doi:\s*)?10\.\d+\/\S+$/i.test(text))
      return `https://doi.org/${escapedPath(text.replace(/^doi:\s*/i, ""))}`;
    if (name === "pmid" && /^\d+$/.test(text))
      return `https://pubmed.ncbi.nlm.nih.gov/${text}/`;
    return webAddress(text);
  }

  /**
   * The record's own page: by the template, its DOI, or any other address.
   * @param {number} row
   */
  link(row) {
    const { link, columns } = this.data;
    const parts = link.map((part, i) => typeof part === "string" ? part
      : i === 1 && !link[0] ? this.text(part, row) : escapedPath(this.text(part, row)));
    const own = columns.filter(({ name }) => /^(doi|pmid|url|link|id)$/i.test(name))
      .sort((a, b) => Number(b.name === "doi") - Number(a.name === "doi"));
    return parts.every((part, i) => part || i % 2 === 0) && webAddress(parts.join(""))
      || [...own, ...columns].map(column => this.address(column, row)).find(Boolean) || "";
  }

  /**
   * The rows that have all these folded words.
   * @param {string[]} wanted
   */
  find(wanted) {
    const { columns } = this.data, length = columns.length && columns[0].values.length, rows = [];
    this.words = this.words || Array.from({ length }, (_, row) =>
      folded(columns.map(column => this.text(column, row)).join("\n")));
    for (const [row, words] of this.words.entries())
      if (wanted.every(word => words.includes(word)))
        rows.push(row);
    return rows;
  }

  /** @param {number} row */
  element(row) {
    const [first, ...rest] = this.data.columns.filter(column => this.text(column, row));
    const telling = rest.filter(column => TELLING.includes(column.name));
    const brief = (telling.length ? telling : rest).slice(0, 4)
      .map(column => this.shown(column, row).replace(/^(.{60}).+/su, "$1…"));
    return make("li", { className: "record" },
      linked(first ? this.text(first, row) : `Record ${row + 1}`, this.link(row)),
      make("details", { hidden: !rest.length }, make("summary", {}, brief.join(" · ")),
        make("dl", {}, ...rest.flatMap(column => [make("dt", {}, column.name),
          make("dd", {}, linked(this.shown(column, row), this.address(column, row)))]))));
  }
}
