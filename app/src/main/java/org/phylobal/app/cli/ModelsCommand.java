package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.host.Host;
import org.phylobal.spi.NullModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the installed null models, or describe one.",
    footer = "%nExample:%n  phylobal models beta")
final class ModelsCommand implements Subcommand {
  private static final List<Column<Host.ModelFacts>> COLUMNS =
      List.of(
          Column.text("id", Host.ModelFacts::id),
          Column.text("name", Host.ModelFacts::name),
          Column.text("parameter", Host.ModelFacts::parameter),
          Column.<Host.ModelFacts>text("aliases", model -> String.join(",", model.aliases()))
              .optional(),
          Column.text("citation", Host.ModelFacts::citation).hidden());

  private final CommandContext context;

  @Parameters(paramLabel = "ID", arity = "0..1", description = "A model to describe.")
  @Nullable String id;

  @Mixin final FormatOption format = new FormatOption();

  @Inject
  ModelsCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Host host = context.session().host();
    List<NullModel> models =
        id == null ? host.library().models() : List.of(host.library().model(id));
    Rows<Host.ModelFacts> rows = context.output().table(format.asked(), COLUMNS, false);
    models.forEach(model -> rows.add(host.facts(model)));
    if (id != null) {
      rows.remark(() -> host.facts(models.get(0)).citation());
    }
  }
}
