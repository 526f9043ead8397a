package dev.fairdraw.kit;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.fairdraw.cli.Main;
import dev.fairdraw.core.Vectors;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * What programs may rely on, one fact a line. A release keeps every line of the ones before it. Its
 * {@code main} prints the lines, to be added to {@code tests/fixtures/released/surface.txt}.
 */
public final class Surface {
  private Surface() {}

  public static void main(String[] none) {
    lines().forEach(System.out::println);
  }

  public static List<String> lines() {
    return Stream.of(
            java("core"),
            java("json"),
            java("client"),
            OpenApi.routeKeys().stream().flatMap(Surface::route),
            Stream.of("in", "out").flatMap(Surface::schemas),
            commands(),
            template())
        .flatMap(lines -> lines)
        .distinct()
        .sorted()
        .toList();
  }

  private static Stream<String> java(String module) {
    Path classes = Vectors.ROOT.resolve("functions/" + module + "/target/classes");
    return new ClassFileImporter()
        .importPaths(Stream.of(classes).filter(Files::exists).toList()).stream()
            .filter(
                type -> type.getPackageName().matches("dev\\.fairdraw\\." + module + "(\\.tlog)?"))
            .map(JavaClass::reflect)
            .filter(Surface::isPublic)
            .flatMap(type -> members(type).map(member -> "java " + type.getName() + " " + member))
            .map(line -> line.replaceAll("\\b(java\\.lang|java\\.util|dev\\.fairdraw)\\.", ""));
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  private static Stream<String> members(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add(type.isInterface() ? "interface" : "extends " + type.getSuperclass().getName());
    Stream.of(type.getInterfaces()).forEach(parent -> lines.add("implements " + parent.getName()));
    Stream.of(type.getConstructors())
        .forEach(constructor -> lines.add("new" + signature(constructor)));
    for (var field : type.getFields()) {
      lines.add(
          Modifier.toString(field.getModifiers())
              + " "
              + field.getGenericType().getTypeName()
              + " "
              + field.getName());
    }
    List<Method> methods =
        Stream.of(type.getMethods())
            .filter(
                method ->
                    method.getDeclaringClass().getName().startsWith("dev.fairdraw.")
                        && !method.isBridge())
            .filter(method -> !List.of("equals", "hashCode", "toString").contains(method.getName()))
            .toList();
    for (Method method : methods) {
      lines.add(
          (Modifier.isStatic(method.getModifiers()) ? "static " : "")
              + method.getGenericReturnType().getTypeName()
              + " "
              + method.getName()
              + signature(method));
    }
    // A new abstract method would break whoever implements it.
    if (type.isInterface() && !type.isSealed()) {
      lines.add(
          "is implemented by "
              + methods.stream()
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Method::getName)
                  .sorted()
                  .toList());
    }
    return lines.stream();
  }

  private static String signature(Executable member) {
    return Stream.of(member.getGenericParameterTypes())
            .map(type -> type.getTypeName())
            .collect(joining(", ", "(", ")"))
        + Stream.of(member.getExceptionTypes())
            .map(type -> " throws " + type.getName())
            .collect(joining());
  }

  private static Stream<String> route(String routeKey) {
    return OpenApi.operation(routeKey)
        .get("responses")
        .propertyStream()
        .map(reply -> "http " + routeKey + " " + reply.getKey());
  }

  /** The fields of every request ({@code in}) or reply ({@code out}), by route. */
  private static Stream<String> schemas(String way) {
    List<String> lines = new ArrayList<>();
    for (String route : OpenApi.routeKeys()) {
      JsonNode operation = OpenApi.operation(route);
      if (way.equals("in")) {
        operation
            .path("requestBody")
            .findValues("schema")
            .forEach(schema -> fields(schema, "http " + route + " in ", lines));
        continue;
      }
      for (Map.Entry<String, JsonNode> reply : operation.get("responses").properties()) {
        String where = reply.getKey().startsWith("2") ? "http " + route + " out " : "http problem ";
        resolve(reply.getValue())
            .path("content")
            .findValues("schema")
            .forEach(schema -> fields(schema, where, lines));
      }
    }
    return lines.stream();
  }

  private static void fields(JsonNode reference, String path, List<String> lines) {
    JsonNode schema = resolve(reference);
    JsonNode type = schema.path("type");
    (type.isArray() ? type.valueStream() : Stream.of(type))
        .filter(JsonNode::isTextual)
        .forEach(name -> lines.add(path + ": " + name.asText()));
    Stream.concat(schema.path("enum").valueStream(), Stream.ofNullable(schema.get("const")))
        .forEach(value -> lines.add(path + " = " + value.asText()));
    schema
        .path("properties")
        .forEachEntry((name, field) -> fields(field, path + "." + name, lines));
    Stream.ofNullable(schema.get("items")).forEach(item -> fields(item, path + "[]", lines));
    Stream.of("oneOf", "anyOf", "allOf")
        .flatMap(choice -> schema.path(choice).valueStream())
        .forEach(option -> fields(option, path, lines));
  }

  private static JsonNode resolve(JsonNode node) {
    return node.has("$ref")
        ? resolve(OpenApi.DOCUMENT.at(node.get("$ref").asText().substring(1)))
        : node;
  }

  private static Stream<String> commands() {
    return Main.commandLine().getSubcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .flatMap(
            command ->
                command.options().stream()
                    .flatMap(
                        option ->
                            Stream.of(option.names())
                                .map(name -> name + " takes " + option.arity().min()))
                    .map(option -> "cli " + command.name() + " " + option));
  }

  private static Stream<String> template() {
    JsonNode parameters = Template.ROOT.get("Parameters");
    return Stream.of(
            parameters
                .propertyStream()
                .map(
                    each ->
                        "parameter " + each.getKey() + " " + each.getValue().get("Type").asText()),
            // A new parameter with no default would break the next deploy of every stack.
            Stream.of(
                "needs "
                    + parameters
                        .propertyStream()
                        .filter(each -> !each.getValue().has("Default"))
                        .map(Map.Entry::getKey)
                        .sorted()
                        .toList()),
            Template.ROOT.get("Outputs").propertyStream().map(each -> "output " + each.getKey()))
        .flatMap(lines -> lines)
        .map(line -> "template " + line);
  }
}
