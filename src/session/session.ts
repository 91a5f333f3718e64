import type { Diskette } from '../core/diskette.ts';
import { dataRows, dataText } from '../core/display.ts';
import type { Link } from '../core/link.ts';
import type { Model, Preset } from '../core/model.ts';
import type { Snapshot } from '../core/snapshot.ts';
import { isLinkChoice, isSameHost, type HostOptions, type LinkChoice } from '../links/choice.ts';
import type { Setup } from '../store/setups.ts';
import { Paper } from '../tools/paper.ts';
import { Scrollback } from '../tools/scrollback.ts';
import { Connection } from './connection.ts';
import { Emitter } from './emitter.ts';
import { overridesFor, presetFor, type Environment } from './environment.ts';
import { Capture } from './files/capture.ts';
import type { StoredFiles } from './files/stored-files.ts';
import { Transfers } from './files/transfers.ts';
import { LineMonitor } from './line-monitor.ts';
import { Macros } from './macros.ts';
import { ModernHost } from './modern-host.ts';
import { followConnections } from './on-connect.ts';
import { describeProgress, PasteQueue } from './paste-queue.ts';
import type { RecordingList } from './recording-list.ts';
import { keepDialling, redialPracticeHost } from './redial.ts';
import type { Destination, Logs, SessionState } from './saved/record.ts';
import { SessionRecorder } from './session-recorder.ts';
import { guessRecalled, SessionSettings, storedFor } from './settings.ts';
import { SharedConsoleView } from './shared-console.ts';
import { Terminal } from './terminal.ts';

export interface SessionStart {
  id: string;
  model: Model;
  setup: Setup;
  state: SessionState;
  /** The state's snapshot, if it has one that is sound. */
  snapshot?: Snapshot;
  logs: Logs;
  diskette?: Diskette;
  recordings: RecordingList;
  files: StoredFiles;
}

/** A notice with a button. It stays until it is answered. */
export interface Offer {
  text: string;
  action: { label: string; run(): unknown };
  /** Withdraws it. */
  signal?: AbortSignal;
}

interface SessionEvents {
  /** Anything about it may have changed. */
  change: undefined;
  /** A change that should be stored at once. */
  saveWanted: undefined;
  notice: string;
  offer: Offer;
  close: undefined;
}

/** One open terminal of the app, with all its parts. */
export class Session extends Emitter<SessionEvents> {
  readonly id: string;
  readonly model: Model;
  readonly connection = new Connection();
  readonly terminal: Terminal;
  readonly settings: SessionSettings;
  readonly scrollback: Scrollback;
  readonly paper: Paper;
  readonly paste: PasteQueue;
  readonly macros: Macros;
  readonly modern: ModernHost;
  readonly monitor: LineMonitor;
  readonly recorder: SessionRecorder;
  readonly transfers: Transfers;
  readonly capture: Capture;
  readonly shared: SharedConsoleView;
  readonly diskette: Diskette | undefined;

  choice: LinkChoice;
  /** The preset that the user chose for the link, if any. */
  preset: string | undefined;
  /** What the keys do on this host, by chord, if its preset says. */
  template: Preset['template'];
  readonly openedAt: number;
  /** When it was last in front. */
  usedAt: number;

  /** The host that the screen belongs to. It is kept while the terminal is in local mode. */
  private host: Destination | undefined;
  private isFallback: boolean;
  private readonly draftLog: Logs['draft'];
  /** Counts the changes of link, so that only the last of several is made. */
  private linkChanges = 0;
  private readonly unsubscribe: () => void;

  constructor(
    private readonly environment: Environment,
    { id, model, setup, state, snapshot, logs, diskette, recordings, files }: SessionStart,
  ) {
    super();
    const { setups } = environment;
    this.id = id;
    this.model = model;
    this.diskette = diskette;
    this.choice = state.choice;
    this.preset = state.preset;
    this.host = state.host;
    this.isFallback = state.isFallback;
    this.openedAt = state.openedAt;
    this.usedAt = state.usedAt;
    this.draftLog = logs.draft;

    const start = snapshot ? { snapshot } : { settings: storedFor(model, setup, state.overrides) };
    const terminal = (this.terminal = new Terminal(model, { ...start, diskette }, this.connection));
    if (!snapshot && state.picture.length > 0) terminal.station.emulator.showText(state.picture);
    const recalled = snapshot && (state.recalled ?? guessRecalled(terminal, setups, setup.id));
    this.settings = new SessionSettings(terminal, setups, setup, { ...state, recalled });
    this.settings.isHostTemporary = this.choice.kind === 'practice';
    this.scrollback = new Scrollback(logs.scrollback);
    this.paper = new Paper(logs.paper);
    this.paste = new PasteQueue(terminal);
    this.macros = new Macros(this);
    this.modern = new ModernHost(this, state.wasModernOffered ?? false);
    this.monitor = new LineMonitor(terminal);
    this.recorder = new SessionRecorder(terminal, recordings, logs.recording, state.recording);
    this.transfers = new Transfers(this, files);
    this.capture = new Capture(this, files, state.capture);
    this.shared = new SharedConsoleView(this);
    followConnections(this);
    keepDialling(this);
    redialPracticeHost(this, () => this.openLink());
    this.unsubscribe = setups.subscribe(() => this.settings.followSetup());
    this.joinParts();
  }

  get setup(): Setup {
    return this.settings.setup;
  }

  get name(): string {
    return this.setup.name;
  }

  /** True while it is an exhibit, and nothing that a visitor does may be stored. */
  get isLocked(): boolean {
    return this.settings.isReadOnly;
  }

  /** The host that local mode stands in for, after its link dropped. */
  get fallbackFrom(): Destination | undefined {
    return this.isFallback ? this.host : undefined;
  }

  /** True while it has a link to something outside the page. */
  get isOnRealHost(): boolean {
    return this.connection.isOpen && this.choice.kind !== 'practice';
  }

  /** Text that the user has written to send, and not yet sent. */
  get draft(): string {
    return this.draftLog.toString();
  }

  set draft(text: string) {
    this.draftLog.replace(text);
    this.emit('change', undefined);
  }

  get logs(): Logs {
    const { scrollback, paper, recorder, draftLog } = this;
    return {
      scrollback: scrollback.log,
      paper: paper.log,
      recording: recorder.log,
      draft: draftLog,
    };
  }

  notify(text: string): void {
    this.emit('notice', text);
  }

  offer(offer: Offer): void {
    this.emit('offer', offer);
  }

  requestSave(): void {
    this.emit('saveWanted', undefined);
  }

  onChange(listener: () => void): () => void {
    return this.on('change', listener);
  }

  /** Carries on from `state`: takes up the link as the earlier page left it, or opens it. */
  async start({
    closed,
    checkpoint,
    paste,
    snapshot,
    transfer,
    macroStep,
  }: SessionState): Promise<void> {
    if (macroStep) this.notify(`The macro stopped at step ${macroStep}: the page was closed.`);
    if (transfer) this.transfers.endInterrupted(transfer);
    if (paste) this.notify(`${describeProgress(paste)}: the page was closed.`);
    if (checkpoint) return this.resume(checkpoint);
    if (snapshot === undefined) return this.openLink();
    this.terminal.act((station) => station.releaseAll());
    // A link that failed is tried again. One that somebody ended stays closed.
    if (!closed || ['failed', 'unpaired', 'relay-gone'].includes(closed.reason)) return this.dial();
    this.connection.close(closed.reason, closed.detail);
    this.settings.recallWhatIsSafe();
  }

  /** Changes to another link, which becomes the setup's own. `takes` names another device's connection to it. */
  async connect(choice: LinkChoice, preset?: string, takes?: string): Promise<void> {
    const { setups } = this.environment;
    // Choosing a host again keeps the options that it had.
    if (isSameHost(choice, this.host?.choice)) choice = { ...this.host?.choice, ...choice };
    if (setups.get(this.setup.id)) setups.setLink(this.setup.id, choice);
    await this.switchTo({ choice, preset }, false, takes);
  }

  /** Changes the options of the link in use, and of the setup's link if that is the same. */
  setHostOptions(options: HostOptions): void {
    const { setup, preset } = this;
    const choice = (this.choice = { ...this.choice, ...options });
    this.host = { choice, preset };
    const isOwn = !isLinkChoice(setup.link) || isSameHost(choice, setup.link);
    if (isOwn && this.environment.setups.get(setup.id))
      this.environment.setups.setLink(setup.id, choice);
    this.requestSave();
  }

  /** Goes to local mode until `dial`, and leaves the setup's link as it is. */
  fallBackToLocal(): Promise<void> {
    return this.switchTo({ choice: { kind: 'local' } }, true);
  }

  /** Connects again to the same host. */
  async dial(): Promise<void> {
    const { fallbackFrom, settings } = this;
    if (fallbackFrom) return this.switchTo(fallbackFrom);
    this.linkChanges++;
    this.connection.detach();
    // A practice host starts afresh at each call, and so must its screen.
    if (this.choice.kind === 'practice') settings.restartWith(settings.overrides);
    else settings.applyOverrides();
    await this.openLink();
  }

  disconnect(): void {
    this.linkChanges++;
    this.connection.close('disconnected', 'You hung up.');
  }

  tearOffPaper(): void {
    this.paper.tearOff();
    this.requestSave();
  }

  clearScrollback(): void {
    this.scrollback.clear();
    this.requestSave();
  }

  /** What closing it would end or throw away, each as a noun phrase. */
  losses(): string[] {
    const hasScreen =
      this.choice.kind !== 'practice' && dataText(this.terminal.display()).some(Boolean);
    return [
      this.isOnRealHost && 'its connection',
      (hasScreen || !this.scrollback.isEmpty) && 'its screen and history',
      this.paper.sheets.length > 0 && 'its paper',
      this.draftLog.length > 0 && 'the text that you have not sent',
      this.settings.hasUnstored && 'the settings that are not stored',
    ].filter((loss) => loss !== false);
  }

  close(): void {
    this.linkChanges++;
    this.paste.stop('the terminal was closed');
    this.recorder.endBecause('the terminal was closed');
    this.capture.stop();
    this.unsubscribe();
    this.emit('close', undefined);
    this.terminal.close();
  }

  /** Undefined while a restored session has no link yet, so that its checkpoint is not overwritten. */
  save(): SessionState | undefined {
    const { connection, terminal } = this;
    const { status } = connection;
    if (status?.state === 'resuming' && !connection.isOpen) return undefined;
    return {
      setupId: this.setup.id,
      model: this.model.id,
      name: this.name,
      openedAt: this.openedAt,
      usedAt: this.usedAt,
      choice: this.choice,
      preset: this.preset,
      host: this.host,
      isFallback: this.isFallback,
      closed:
        status?.state === 'closed' ? { reason: status.reason, detail: status.detail } : undefined,
      ...this.settings.save(),
      snapshot: terminal.station.save(),
      picture: dataText(terminal.display()).join('\n').trimEnd().split('\n'),
      checkpoint: connection.checkpoint(),
      wasModernOffered: this.modern.wasOffered,
      paste: this.paste.progress,
      transfer: this.transfers.save(),
      macroStep: this.macros.running?.number,
      capture: this.capture.save(),
      recording: this.recorder.save(),
    };
  }

  private joinParts(): void {
    const { connection, terminal, scrollback } = this;
    const requestSave = (): void => this.requestSave();
    const notify = (text: string): void => this.notify(text);
    terminal.on('notice', notify);
    connection.on('notice', notify);
    this.settings.on('notice', notify);
    this.paste.on('notice', notify);
    this.recorder.on('notice', notify);
    terminal.on('change', () => this.emit('change', undefined));
    terminal.on('scrolledOff', (row) => scrollback.add(row));
    terminal.on('cleared', (rows) => scrollback.addCleared(rows));
    terminal.on('stroke', () => scrollback.noteKey());
    terminal.on('powerOff', () => scrollback.addScreen(dataRows(terminal.display())));
    terminal.on('print', (text) => this.print(text));
    terminal.on('redialWanted', () => void this.dial());
    terminal.on('store', requestSave);
    connection.on('status', requestSave);
    connection.on('checkpointWanted', requestSave);
    this.recorder.on('startedOrEnded', requestSave);
    for (const part of [this.transfers, this.capture, this.macros]) part.on('change', requestSave);
  }

  private async switchTo(
    { choice, preset }: Destination,
    isFallback = false,
    takes?: string,
  ): Promise<void> {
    const turn = ++this.linkChanges;
    const overrides = await overridesFor(this.environment, this.model, choice, preset);
    if (turn !== this.linkChanges) return;
    const { settings, host } = this;
    const wasPractice = this.choice.kind === 'practice';
    const keepsHost = choice.kind === 'local' || (!takes && isSameHost(choice, host?.choice));
    this.connection.detach();
    // What the last host sent belongs on the screen, even if a smooth scroll is far behind.
    this.terminal.finishPendingWork();
    if (keepsHost && !wasPractice && choice.kind !== 'practice') settings.applyOverrides(overrides);
    else settings.restartWith(overrides);
    if (!keepsHost) this.modern.wasOffered = false;
    this.choice = choice;
    this.preset = preset;
    this.template = undefined;
    this.isFallback = isFallback;
    if (choice.kind !== 'local') this.host = { choice, preset };
    settings.isHostTemporary = choice.kind === 'practice';
    await this.openLink(takes);
  }

  private async openLink(takes?: string): Promise<void> {
    if (this.choice.kind === 'local') return this.connection.detach();
    await this.connection.dial(() => this.createLink(takes && { takes }), 'connecting');
  }

  private async resume(checkpoint: unknown): Promise<void> {
    const owed = this.terminal.finishPendingWork();
    const resuming = this.connection.dial(async () => {
      const link = await this.createLink(checkpoint);
      if (link.isResumed === false) this.settings.restartWith(this.settings.overrides);
      else link.resend?.(owed);
      return link;
    }, 'resuming');
    this.settings.recallWhatIsSafe();
    await resuming;
  }

  private createLink(checkpoint?: unknown): Promise<Link> {
    const { choice, model, settings } = this;
    void this.findTemplate();
    if (choice.kind === 'local') throw new Error('Local mode has no link.');
    return this.environment.createLink({ choice, model, settings: settings.inUse, checkpoint });
  }

  private async findTemplate(): Promise<void> {
    const { choice, preset } = this;
    const name = presetFor(await this.environment.targetOf(choice), preset);
    if (choice === this.choice) this.template = this.model.presets[name ?? '']?.template;
    this.emit('change', undefined);
  }

  private print(text: string): void {
    const { paper } = this;
    if (paper.ranOut) return;
    const wasBlank = paper.sheets.length === 0;
    paper.print(this.terminal.station.emulator.printedCharacters?.(text) ?? text);
    if (paper.ranOut) this.notify('Out of paper. Tear it off, under Paper in the menu.');
    else if (wasBlank && paper.sheets.length > 0) this.notify('Printed. See Paper in the menu.');
  }
}
