package org.forebay.versioning;

import static org.forebay.versioning.Samples.read;
import static org.forebay.versioning.Samples.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.forebay.engine.EngineFailure;
import org.forebay.files.BadInputException;
import org.forebay.versioning.remote.Access;
import org.forebay.versioning.remote.Address;
import org.forebay.versioning.remote.Delivery;
import org.forebay.versioning.remote.Login;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Passwords go through the user's credential helper, and keys through their ssh. */
class SignInTest {
  private static final String SECRET = "s3cret: ação@1";

  private final Deque<Login> answers = new ArrayDeque<>();
  private final List<Boolean> asked = new ArrayList<>();
  @TempDir Path root;
  private Project project;
  private Access access;
  private volatile boolean cancelled;

  @BeforeEach
  void makeAUserAndARepository() {
    new Git(root).run("init", "-q", "--bare", "plans.git");
    write(root.resolve("ours/notes.txt"), "start\n");
    project = Project.at(root.resolve("ours"));
    access =
        new Access(
            Map.of(
                "PATH", System.getenv("PATH"), "HOME", root.toString(), "GIT_CONFIG_NOSYSTEM", "1"),
            false,
            (address, user, again) -> {
              asked.add(again);
              return Optional.ofNullable(answers.poll());
            },
            () -> cancelled);
  }

  private Delivery send() {
    return project.sharing().send("", false, access).variants().getFirst();
  }

  private String failure(Runnable action) {
    EngineFailure failure = assertThrows(EngineFailure.class, action::run);
    assertNull(failure.getCause());
    return failure.getMessage();
  }

  @Test
  void aPasswordIsAskedOnceAndOnlyTheUsersHelperKeepsIt() throws IOException {
    write(root.resolve(".gitconfig"), "[credential]\nhelper = store\n");
    try (var server = new GitServer(root, "ana:" + SECRET)) {
      Address address = Address.typed("http://" + server.host() + "/plans.git");
      project.sharing().connect(address);
      Path trace = root.resolve("the project's helper ran");
      new Git(project.folder()).run("config", "credential.helper", "!touch \"" + trace + "\"");
      answers.addAll(List.of(new Login("ana", "wrong"), new Login("ana", SECRET)));
      assertEquals(Delivery.Status.SENT, send().status());
      assertEquals(List.of(false, true), asked);
      assertTrue(read(root.resolve(".git-credentials")).startsWith("http://ana:s3cret"));

      Project copy = Sharing.clone(address, root.resolve("copy"), access);
      assertEquals(project.find("latest"), copy.find("latest"));
      assertEquals(2, asked.size());
      assertFalse(Files.exists(trace));
      try (Stream<Path> tree =
          Stream.concat(Files.walk(project.folder()), Files.walk(copy.folder()))) {
        for (Path file : tree.filter(Files::isRegularFile).toList()) {
          assertFalse(Files.readString(file, StandardCharsets.ISO_8859_1).contains("s3cret"));
        }
      }

      server.login = "ana:changed";
      String message = failure(() -> copy.sharing().fetch(access));
      assertTrue(message.startsWith(address + ": it refused the user name"), message);
      assertEquals("", read(root.resolve(".git-credentials")));
    }
  }

  @Test
  void aPasswordThatGitHasInTheAddressIsUsedAndNeverShown() throws IOException {
    try (var server = new GitServer(root, "ana:s3cret")) {
      project.snapshot("");
      String shown = "http://" + server.host() + "/plans.git";
      new Git(project.folder())
          .run("remote", "add", "origin", shown.replace("//", "//ana:s3cret@"));
      Path hook = root.resolve("plans.git/hooks/pre-receive");
      write(hook, "#!/bin/sh\necho main is protected\nexit 1\n");
      assertTrue(hook.toFile().setExecutable(true));
      Sharing.Sent sent = project.sharing().send("", false, access);
      assertEquals(shown, sent.remote());
      assertTrue(sent.failed());
      assertTrue(sent.variants().getFirst().text().contains("main is protected"), sent::toString);
      assertFalse(project.sharing().standings().getFirst().shared());
    }
    String message = failure(this::send);
    assertFalse(message.contains("s3cret") || message.contains("ana"), message);
  }

  @Test
  void anAddressWithASecretOrAnOptionIsRefusedWithoutAnEcho() {
    for (String text :
        List.of(
            "https://ana:s3cret@host.invalid/plans",
            "https://ana:s3cret/x@host.invalid/plans",
            "https://ghp_s3cret@host.invalid/plans",
            "ssh://ana:s3cret@host.invalid/plans",
            "ssh://-os3cret/plans",
            "-os3cret@host.invalid:plans",
            "ftp://host.invalid/s3cret",
            "https://host.invalid/s3cret\nhost=other",
            "")) {
      String message =
          assertThrows(BadInputException.class, () -> Address.typed(text), text).getMessage();
      assertFalse(message.contains("s3cret"), message);
    }
    for (String text :
        List.of(
            "git@host.invalid:team/plans.git",
            "https://host.invalid:8443/a@b/plans.git/",
            "ssh://git@host.invalid:22/plans")) {
      assertEquals(text, Address.typed(text).toString());
      assertEquals("plans", Address.typed(text).name());
    }
  }

  /** In place of ssh: a script that notes its words, and does what it is told to. */
  private void sshRuns(String script) {
    write(root.resolve("ssh"), "echo \"$@\" >> ~/words\nfor last; do :; done\n" + script + "\n");
    write(root.resolve(".gitconfig"), "[core]\nsshCommand = sh ~/ssh\n");
  }

  @Test
  void sshIsTheUsersOwnProgram() {
    Address address = Address.typed("ssh://ana@127.0.0.1:2222" + root.resolve("plans.git"));
    project.sharing().connect(address);
    new Git(project.folder()).run("config", "core.sshCommand", "false");
    sshRuns("exec sh -c \"$last\"");
    assertEquals(Delivery.Status.SENT, send().status());
    Project copy = Sharing.clone(address, root.resolve("copy"), access);
    assertEquals("start\n", read(copy.folder().resolve("notes.txt")));
    String words = read(root.resolve("words"));
    assertTrue(words.startsWith("-oBatchMode=yes -p 2222 ana@127.0.0.1 git-receive-pack '"), words);

    sshRuns("echo 'Permission denied (publickey).' >&2; exit 255");
    String message = failure(this::send);
    assertTrue(message.contains("Permission denied (publickey)"), message);

    sshRuns("exec sleep 600");
    cancelled = true;
    assertThrows(CancellationException.class, this::send);
  }
}
