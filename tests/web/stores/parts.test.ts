import { beforeEach, expect, test, vi } from "vitest";
import { EngineFailure } from "../../../web/src/engine/engines";
import { openPage, settle } from "./page";

beforeEach(() => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
});

const missing = () => Promise.reject(new TypeError("Failed to fetch"));

test("a late failure leaves alone the dialog that the player has opened since", async () => {
  const { parts, navigation } = openPage();
  navigation.openDialog("statistics");
  const loading = parts.load(missing);
  navigation.openDialog("settings");
  await expect(loading).rejects.toMatchObject({ id: "partFailed" });
  expect(navigation.dialog.value).toBe("settings");
});

test("a job that reports a part's failure again keeps the remedy", async () => {
  const { parts, notices, host } = openPage();
  await parts.load(missing).catch((error: unknown) => notices.report(error, () => {}));
  notices.trouble.value?.offer?.run();
  await settle();
  expect(host.reload).toHaveBeenCalledOnce();
});

test("an update that did not help is not offered again", async () => {
  const { parts, notices, navigation, host } = openPage();
  host.check.mockResolvedValue("outdated");
  host.reloadedFor = "guide";
  parts.resume();
  expect(navigation.dialog.value).toBe("guide");
  await expect(parts.load(missing)).rejects.toMatchObject({ id: "partFailedAgain" });
  expect([notices.update.value, notices.trouble.value?.offer]).toEqual([undefined, undefined]);
});

test("an engine that a deploy took away leads to the update", async () => {
  const { notices, host } = openPage();
  host.check.mockResolvedValue("outdated");
  notices.report(new EngineFailure("HTTP 404"), () => {});
  await settle();
  notices.update.value?.();
  expect(host.update).toHaveBeenCalledOnce();
});
