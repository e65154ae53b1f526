// Plays cues one after another in an audio or video element, and waits for web copies that are being made.

/** @import { Anchor, Cue, Stop } from "./programme.js" */

const RETRY_MS = 2000;
const PREPARING = 503;
const UNPLAYABLE = 501;

export class Player {
  /** Whether nothing has been played yet. */
  untouched = true;
  #runningOn = false;
  /** @type {Cue[]} */
  #cues = [];
  #wantsToPlay = false;
  #stopTimer = 0;
  #retryTimer = 0;
  /** A copy may be finished between a failure and the look that follows it, so each track gets a second try. */
  #retried = new Set();
  #media;
  #tracks;
  #listener;

  /**
   * @param {HTMLMediaElement} media
   * @param {Stop[]} tracks
   * @param {object} listener
   * @param {(cue: Cue, inSection: boolean) => void} listener.ranOn hears when the player moves on by itself
   * @param {(track: number, seconds: number) => void} listener.playing hears the time, while it plays
   * @param {(notice: Anchor | string | null) => void} listener.state hears what the reader should know of the track
   */
  constructor(media, tracks, listener) {
    this.#media = media;
    this.#tracks = tracks;
    this.#listener = listener;
    media.addEventListener("ended", () => this.#runOn());
    media.addEventListener("error", () => this.#explain());
    media.addEventListener("loadedmetadata", () => listener.state(tracks[this.track].notice));
    media.addEventListener("play", () => (this.untouched = false));
    for (const change of ["timeupdate", "play", "pause", "ratechange"]) {
      media.addEventListener(change, () => this.#watchEnd());
    }
    media.addEventListener("timeupdate", () => this.playing && listener.playing(this.track, media.currentTime));
  }

  get track() {
    return this.#cues[0]?.track ?? -1;
  }

  get playing() {
    return !this.#media.paused;
  }

  /**
   * Loads the first of these cues that is not withheld, and keeps the others to follow it.
   *
   * @param {Cue[]} cues
   * @param {boolean} play
   */
  cue(cues, play) {
    clearTimeout(this.#retryTimer);
    const playable = cues.filter((cue) => this.#tracks[cue.track].src);
    this.#cues = (playable.length > 0 ? playable : cues).map((cue) => ({ ...cue }));
    this.#runningOn = false;
    this.#wantsToPlay = play;
    const { src } = this.#tracks[this.track];
    if (!src) {
      this.#media.removeAttribute("src");
      this.#media.load();
      this.#listener.state(this.#tracks[this.track].notice ?? "stage.missing");
      return;
    }
    // The start goes in the address, so that it holds before the file has loaded.
    this.#media.src = `${src}#t=${this.#cues[0].start ?? 0}`;
    if (play) {
      // A browser may refuse to start by itself, and then the reader presses play.
      this.#media.play().catch(() => {});
    }
  }

  /** Browsers report the time only four times a second, so the last stretch is timed. */
  #watchEnd() {
    clearTimeout(this.#stopTimer);
    const end = this.#cues[0]?.end ?? Infinity;
    const left = (end - this.#media.currentTime) / this.#media.playbackRate;
    if (!this.playing || left > 1) {
      return;
    }
    if (left > 0) {
      this.#stopTimer = setTimeout(() => this.#watchEnd(), left * 1000);
    } else if (this.#cues.length > 1) {
      this.#runOn();
    } else {
      // The entry is over. Pressing play goes on from here.
      this.#cues[0].end = null;
      this.#media.pause();
    }
  }

  #runOn() {
    const inSection = this.#cues.length > 1;
    const stopsHere = !inSection && this.#cues[0]?.end !== null;
    const next = this.#tracks.findIndex((track, at) => at > this.track && track.src);
    if (inSection || (!stopsHere && next >= 0)) {
      this.cue(inSection ? this.#cues.slice(1) : [{ track: next, start: null, end: null }], true);
      this.#runningOn = true;
      this.#listener.ranOn(this.#cues[0], inSection);
    }
  }

  /** @param {boolean} waited whether the copy was being made at the last look */
  async #explain(waited = false) {
    const cues = this.#cues;
    const { src, file } = this.#tracks[this.track];
    const headers = { Range: "bytes=0-0", "Accept-Language": document.documentElement.lang };
    const response = await fetch(src, { headers, redirect: "manual" }).catch(() => null);
    const status = response?.status;
    const detail = response?.status === UNPLAYABLE ? (await response.json()).detail : "";
    if (cues !== this.#cues) {
      return;
    }
    if (status === PREPARING) {
      this.#listener.state("stage.preparing");
      this.#retryTimer = setTimeout(() => this.#explain(true), RETRY_MS);
    } else if (response?.ok && (waited || !this.#retried.has(this.track))) {
      this.#retried.add(this.track);
      this.cue(cues, this.#wantsToPlay);
    } else {
      this.#listener.state(detail ? { text: detail, href: file, linkKey: "viewer.file" } : "stage.missing");
      if (this.#runningOn) {
        this.#runOn();
      }
    }
  }
}
