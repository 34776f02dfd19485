package org.phylobal.app;

import com.google.inject.AbstractModule;
import org.phylobal.app.host.Installation;
import org.phylobal.app.host.PluginHost;
import org.phylobal.app.output.Messages;
import org.phylobal.app.output.Terminal;

/** Binds what a run is given from outside. Everything else is built by its injected constructor. */
final class HostModule extends AbstractModule {
  private final Terminal terminal;
  private final Installation installation;

  HostModule(Terminal terminal, Installation installation) {
    this.terminal = terminal;
    this.installation = installation;
  }

  @Override
  protected void configure() {
    bind(Terminal.class).toInstance(terminal);
    bind(Installation.class).toInstance(installation);
    bind(Messages.class).asEagerSingleton();
    bind(PluginHost.class).asEagerSingleton();
  }
}
