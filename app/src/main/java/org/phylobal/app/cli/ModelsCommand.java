package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.host.Host;
import org.phylobal.host.Listings;
import org.phylobal.spi.NullModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the installed null models, or describe one.",
    footer = "%nExample:%n  phylobal models beta")
final class ModelsCommand implements Subcommand {
  private static final List<Column<Listings.ModelFacts>> COLUMNS =
      List.of(
          Column.text("id", Listings.ModelFacts::id),
          Column.text("name", Listings.ModelFacts::name),
          Column.text("parameter", Listings.ModelFacts::parameter),
          Column.<Listings.ModelFacts>text("aliases", model -> String.join(",", model.aliases()))
              .optional(),
          Column.text("citation", Listings.ModelFacts::citation).hidden());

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
    Rows<Listings.ModelFacts> rows = context.output().table(format.asked(), COLUMNS, false);
    models.forEach(model -> rows.add(host.listings().facts(model)));
    if (id != null) {
      rows.remark(() -> host.listings().facts(models.get(0)).citation());
    }
  }
}
