package org.phylobal.app;

import com.google.inject.AbstractModule;
import org.phylobal.app.output.Messages;
import org.phylobal.app.output.Output;
import org.phylobal.app.output.Terminal;
import org.phylobal.app.output.Voice;
import org.phylobal.app.runtime.Engine;
import org.phylobal.app.runtime.Installation;
import org.phylobal.app.runtime.Invocation;
import org.phylobal.app.runtime.ShellOptionNamer;
import org.phylobal.host.OptionNamer;

/** Binds what a run is given from outside, and the services that its commands share. */
final class HostModule extends AbstractModule {
  private final Terminal terminal;
  private final Installation installation;

  private final OptionNamer dialect;
  private final Voice voice;

  /** Makes the module of a command line. */
  HostModule(Terminal terminal, Installation installation) {
    this(terminal, installation, new ShellOptionNamer(), Voice.of(terminal.err()));
  }

  HostModule(Terminal terminal, Installation installation, OptionNamer dialect, Voice voice) {
    this.dialect = dialect;
    this.voice = voice;
    this.terminal = terminal;
    this.installation = installation;
  }

  @Override
  protected void configure() {
    bind(Terminal.class).toInstance(terminal);
    bind(Installation.class).toInstance(installation);
    bind(OptionNamer.class).toInstance(dialect);
    bind(Voice.class).toInstance(voice);
    bind(Invocation.class).asEagerSingleton();
    bind(Messages.class).asEagerSingleton();
    bind(Output.class).asEagerSingleton();
    bind(Engine.class).asEagerSingleton();
  }
}
