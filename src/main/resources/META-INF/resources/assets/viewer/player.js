// Plays cues one after another in an audio or video element, and waits for web copies that are being made.

/** @import { Cue, Stop } from "./programme.js" */

const RETRY_MS = 2000;
const PREPARING = 503;

export class Player {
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
   * @param {{ ranOn: (cue: Cue, inSection: boolean) => void, state: (word: string) => void }} listener
   *   hears when the player moves on by itself, and the key of a message about the track, or "" once all is well
   */
  constructor(media, tracks, listener) {
    this.#media = media;
    this.#tracks = tracks;
    this.#listener = listener;
    media.addEventListener("ended", () => this.#runOn());
    media.addEventListener("error", () => this.#explain());
    media.addEventListener("loadedmetadata", () => listener.state(""));
    for (const change of ["timeupdate", "play", "pause", "ratechange"]) {
      media.addEventListener(change, () => this.#watchEnd());
    }
  }

  get track() {
    return this.#cues[0]?.track ?? -1;
  }

  get playing() {
    return !this.#media.paused;
  }

  /**
   * Loads the first of these cues, and keeps the others to follow it.
   *
   * @param {Cue[]} cues
   * @param {boolean} play
   */
  cue(cues, play) {
    clearTimeout(this.#retryTimer);
    this.#cues = cues.map((cue) => ({ ...cue }));
    this.#wantsToPlay = play;
    const { src } = this.#tracks[this.track];
    if (!src) {
      this.#media.removeAttribute("src");
      this.#media.load();
      return;
    }
    // The start goes in the address, so that it holds before the file has loaded.
    this.#media.src = `${src}#t=${cues[0].start ?? 0}`;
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
      this.#listener.ranOn(this.#cues[0], inSection);
    }
  }

  /** @param {boolean} waited whether the copy was being made at the last look */
  async #explain(waited = false) {
    const cues = this.#cues;
    const status = await fetch(this.#tracks[this.track].src, { method: "HEAD", redirect: "manual" }).then(
      (response) => response.status,
      () => 0,
    );
    if (cues !== this.#cues) {
      return;
    }
    if (status === PREPARING) {
      this.#listener.state("stage.preparing");
      this.#retryTimer = setTimeout(() => this.#explain(true), RETRY_MS);
    } else if (status === 200 && (waited || !this.#retried.has(this.track))) {
      this.#retried.add(this.track);
      this.cue(cues, this.#wantsToPlay);
    } else {
      this.#listener.state("stage.missing");
    }
  }
}
